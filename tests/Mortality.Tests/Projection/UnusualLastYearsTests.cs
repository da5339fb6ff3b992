namespace Mortality.Tests.Projection;

/// <summary>
/// The edges of the rule: given at least 13 steps, the last three together are off by more than <c>3 s sqrt(3)</c>,
/// where s is the standard deviation of the others.
/// </summary>
public class UnusualLastYearsTests
{
    // Ten steps with a mean of -1. Each is 0.3 from it, so s^2 is 10 * 0.09 / 9 = 0.1, and 3 s sqrt(3) is 1.64317.
    private static readonly double[] UsualSteps = [-0.7, -1.3, -0.7, -1.3, -0.7, -1.3, -0.7, -1.3, -0.7, -1.3];

    [Theory]
    [InlineData(12, false)]
    [InlineData(13, true)]
    public void The_note_needs_thirteen_steps(int steps, bool isNoted)
    {
        double[] endingInAJump = [.. UsualSteps, -1, -1, 7];

        HasNote(endingInAJump[^steps..]).Should().Be(isNoted);
    }

    [Theory]
    [InlineData(1.642, false)]
    [InlineData(1.644, true)]
    [InlineData(-1.642, false)]
    [InlineData(-1.644, true)]
    public void The_note_starts_at_three_standard_deviations_on_either_side(double surprise, bool isNoted)
    {
        double step = -1 + surprise / 3;

        HasNote([.. UsualSteps, step, step, step]).Should().Be(isNoted);
    }

    [Fact]
    public void Only_the_last_three_steps_count()
    {
        HasNote([.. UsualSteps, -1, 7, -1, -1]).Should().BeTrue();
        HasNote([.. UsualSteps, 7, -1, -1, -1]).Should().BeFalse();
    }

    private static bool HasNote(double[] steps)
    {
        var k = new double[steps.Length + 1];
        for (int t = 0; t < steps.Length; t++)
            k[t + 1] = k[t] + steps[t];

        MortalityProjection projection = Simulated.Population(k).FitLeeCarter().Project(1);
        return projection.Notes.NoteOf(NoteKind.UnusualLastYears) is not null;
    }
}
