using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary><see cref="PaymentPattern.Mean"/> at one year's interest, for a table in each SIMD lane.</summary>
internal abstract class YearOnLanes
{
    /// <param name="isUniform">Whether the year's deaths are uniform. If not, they are at a constant force.</param>
    public static YearOnLanes Of(PaymentPattern pattern, YearInterest interest, bool isUniform)
    {
        if (isUniform || pattern.PaysOnlyAtEndsOfYear)
            return new Linear(pattern, interest);
        if (pattern.Timing is PaymentTiming.Continuous or PaymentTiming.MomentOfDeath)
            return new Flow(interest, pattern.IsDeathBenefit);
        return new Instalments(pattern, interest);
    }

    /// <param name="index">The year's age, counted from the table's first.</param>
    public abstract T ValueOn<T>(LaneTable<T> table, int index)
        where T : unmanaged, ISimdVector<T>;

    /// <summary><c>p (the value if nobody dies) + q (the value if everybody does)</c>.</summary>
    private sealed class Linear(PaymentPattern pattern, YearInterest interest) : YearOnLanes
    {
        private readonly double _onSurvival = pattern.ValueOnSurvival(interest);
        private readonly double _onDeath = pattern.Mean(new PolicyYear(YearOfAge.Final, Second: null, interest));

        public override T ValueOn<T>(LaneTable<T> table, int index) =>
            T.From(_onSurvival) * table.Survivals[index] + T.From(_onDeath) * table.DeathProbability(index);
    }

    /// <summary>
    /// <c>sum over j of payment(j) r^j</c>, where <c>r = exp(-m / n)</c> is survival from one of n payments to the
    /// next.
    /// </summary>
    private sealed class Instalments : YearOnLanes
    {
        // At the times 0, 1 / n and so on up to 1, discounted. One of the two ends has none.
        private readonly double[] _payments;

        public Instalments(PaymentPattern pattern, YearInterest interest)
        {
            int count = pattern.Instalments;
            int first = pattern.Timing == PaymentTiming.InAdvance ? 0 : 1;
            _payments = new double[count + 1];
            for (int j = first; j < first + count; j++)
                _payments[j] = interest.DiscountAt(j / (double)count) / count;
        }

        public override T ValueOn<T>(LaneTable<T> table, int index)
        {
            int count = _payments.Length - 1;
            T r = ShortExp.Of(table.Rate(index) * T.From(-1.0 / count));
            T sum = default;
            for (int j = count; j >= 0; j--)
                sum = T.MultiplyAdd(sum, r, T.From(_payments[j]));
            return sum;
        }
    }

    /// <summary>The integral of <c>exp(-m t) v(t)</c> over the year, and m times that for a death benefit.</summary>
    private sealed class Flow(YearInterest interest, bool isDeathBenefit) : YearOnLanes
    {
        private readonly YearInterest.Part[] _parts = interest.Parts;

        public override T ValueOn<T>(LaneTable<T> table, int index)
        {
            T m = table.Rate(index);
            T integral = default;
            T atStartOfPart = T.From(1);
            foreach (YearInterest.Part part in _parts)
            {
                T length = T.From(part.To - part.From);
                T logFall = (T.From(-part.Force) - m) * length;
                T fall = ShortExp.Of(logFall);
                integral += atStartOfPart * length * Lanes.MeanExp(logFall, fall);
                atStartOfPart *= fall;
            }

            return isDeathBenefit ? m * integral : integral;
        }
    }
}
