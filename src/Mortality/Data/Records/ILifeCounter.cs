namespace Mortality.Data;

/// <summary>Adds the exposure and the death of one life after another to a <see cref="TallyGrid"/>.</summary>
internal interface ILifeCounter<TLife>
{
    /// <returns>Null, or what is wrong with the life. Of a faulty life nothing is added.</returns>
    string? Add(in TLife life);
}
