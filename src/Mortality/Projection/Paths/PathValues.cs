using System.Numerics.Tensors;

namespace Mortality.Projection;

/// <summary>Computes a user's quantity on every path of a simulation.</summary>
internal static class PathValues
{
    /// <param name="argument">The name of the user's function, for the error if a value is not finite.</param>
    public static double[] Of(int paths, Func<int, double> valueOn, RunControl control, string argument)
    {
        double[] values = GC.AllocateUninitializedArray<double>(paths);
        control.For(paths, path => values[path] = valueOn(path));
        if (TensorPrimitives.IsFiniteAll<double>(values))
            return values;

        int faulty = Array.FindIndex(values, value => !double.IsFinite(value));
        throw ProjectionErrors.QuantityNotFinite(faulty, values[faulty], argument);
    }
}
