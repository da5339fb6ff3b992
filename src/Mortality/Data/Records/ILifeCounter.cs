namespace Mortality.Data;

/// <summary>Adds the exposure and the death of one life after another to a <see cref="TallyGrid"/>.</summary>
internal interface ILifeCounter<TLife>
{
    /// <param name="count">How many such lives there are.</param>
    /// <returns>Null, or what is wrong with the life. Of a faulty life nothing is added.</returns>
    Diagnosis? Add(in TLife life, double count);

    /// <summary>Adds what it has held back. Call it after the last life.</summary>
    void Finish() { }
}
