namespace Mortality.Samples;

/// <summary>Arguments that are not understood, or that do not go together.</summary>
internal sealed class UsageException(string message) : Exception(message);
