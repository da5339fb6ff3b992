using System.Runtime.Intrinsics;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.Numerics;
using Mortality.Projection;
using Mortality.Valuation;
using static Mortality.Benchmarks.Workload;

namespace Mortality.Benchmarks;

/// <summary>The work that needs no real data.</summary>
internal static class GeneratedWorkloads
{
    private const int ManyRecords = 5_000_000;

    private static readonly TallyOptions ByDuration = new() { By = TallyBy.AgeAndDuration };

    public static IEnumerable<Workload> Every()
    {
        yield return Load(years: 100);
        yield return Load(years: 1_000);

        yield return Smooth(1_000_000, Rival.Python("SciPy solveh_banded", "smooth", 3));
        yield return Smooth(10_000_000);

        yield return Cholesky(9_100, [.. RivalsOfCholesky()]);
        yield return Cholesky(91_000);

        yield return Policies(term: 5);
        yield return Policies(term: 50);

        yield return TallyInMemory(ManyRecords / 10);
        yield return TallyInMemory(ManyRecords, Rival.R("R pyears", "pyears", 60));

        Rival onFile = Rival.R("R fread, pyears", "pyears_of_file", 30) with
        {
            Input = Generated.RecordsPath(ManyRecords),
        };
        yield return TallyFromFile(ManyRecords / 10);
        yield return TallyFromFile(ManyRecords, onFile);
    }

    private static Workload Load(int years)
    {
        Func<Func<double>> work = With(
            () => Generated.WritePopulation(years),
            path => Hmd.Load(path, Sex.Total).ObservedDeaths[80, 1050]
        );
        return new Workload($"Load {years:N0} years", work, Same);
    }

    private static Workload Smooth(int points, params Rival[] rivals)
    {
        Func<Func<double>> work = With(
            () => (Values: Generated.Series(points), Weights: Vectors.Filled(points, 1)),
            series => WhittakerHenderson.SmoothValues(series.Values, series.Weights, 1600)[1000]
        );
        return new Workload($"Smooth {points:N0} points", work, Same, rivals);
    }

    private static IEnumerable<Rival> RivalsOfCholesky()
    {
        yield return Rival.Python("OpenBLAS dpbtrf", "cholesky", 1);
        yield return Limit("dgemm of as many flops", "dgemm");
        if (Vector512.IsHardwareAccelerated)
            yield return Limit("dgemm, told to use AVX-512", "dgemm_avx512");

        static Rival Limit(string name, string task) => Rival.Python(name, task, 0.75) with { HasAnswer = false };
    }

    /// <summary>Neither side's time includes putting the matrix back.</summary>
    private static Workload Cholesky(int size, params Rival[] rivals)
    {
        return new Workload($"Band Cholesky, {size:N0} by 182", With(TwoCopies, Factorise), Same, rivals)
        {
            Overhead = With(TwoCopies, PutBack),
        };

        (BandMatrix, BandMatrix) TwoCopies() => (Generated.Band(size), Generated.Band(size));

        static double PutBack((BandMatrix Given, BandMatrix Factor) pair)
        {
            pair.Given.Entries.CopyTo(pair.Factor.Entries);
            return pair.Factor.Entries[0];
        }

        double Factorise((BandMatrix Given, BandMatrix Factor) pair)
        {
            PutBack(pair);
            return BandCholesky.Factorise(pair.Factor) ? pair.Factor.Column(size - 1)[0] : double.NaN;
        }
    }

    private static Workload Policies(int term)
    {
        Func<Func<double>> work = With(() => SampleData.Population().Graduate().PeriodLifeTable(2023), ValueAll);
        return new Workload($"Premiums and reserves, 1,000,000 policies of {term} years", work, Same);

        double ValueAll(LifeTable table)
        {
            ValuationBasis basis = table.AtInterest(0.03);
            var contract = Contract.Endowment(term);
            double sum = 0;
            for (int policy = 0; policy < 1_000_000; policy++)
            {
                int age = 20 + policy % 31;
                sum += basis.NetPremium(contract, age) + basis.Reserve(contract, age, duration: policy % term);
            }

            return sum;
        }
    }

    private static Workload TallyInMemory(int count, params Rival[] rivals)
    {
        Func<Func<double>> work = With(
            () => Generated.Lives(count).ToArray(),
            lives => OneCell(lives.Tally(ByDuration))
        );
        return new Workload($"Tally {count:N0} records in memory", work, Same, rivals);
    }

    private static Workload TallyFromFile(int count, params Rival[] rivals)
    {
        Func<Func<double>> work = With(
            () => Generated.WriteRecords(count),
            path => OneCell(Records.Load(path, ByDuration))
        );
        return new Workload($"Tally {count:N0} records from a file", work, Same, rivals);
    }

    private static double OneCell(ExposureTally tally) => tally.ToSurface().Exposures[80, 3];
}
