namespace Mortality.Data;

/// <summary>The words for yes and no, and for how a life or a policy ended.</summary>
internal static class StatusWords
{
    private static readonly HashSet<string> Yes = Words.Set("true t yes y wahr vrai ja oui si");
    private static readonly HashSet<string> No = Words.Set("false f no n falsch faux nein non");
    private static readonly HashSet<string> Dead = Words.Set("dead died death deceased deces decede tod verstorben");
    private static readonly HashSet<string> Staying = Words.Set("alive censored survived active inforce");

    private static readonly HashSet<string> Gone = Words.Set(
        "lapse lapsed surrender surrendered matured maturity withdrawn withdrawal expired expiry cancelled canceled"
    );

    /// <summary>True for a yes or a death, false for a no or any other status, and null for an unknown word.</summary>
    public static bool? FlagOf(string label)
    {
        string word = Words.Plain(label);
        if (Yes.Contains(word) || Dead.Contains(word))
            return true;
        return No.Contains(word) || Staying.Contains(word) || Gone.Contains(word) ? false : null;
    }

    /// <summary>
    /// Whether a status names itself, as <c>Death</c> and <c>Active</c> do, and 1 and <c>yes</c> do not.
    /// </summary>
    public static bool IsExplicit(string label)
    {
        string word = Words.Plain(label);
        return Dead.Contains(word) || Staying.Contains(word) || Gone.Contains(word);
    }

    /// <summary>Whether a status says that the life left, alive.</summary>
    public static bool SaysGone(string label) => Gone.Contains(Words.Plain(label));
}
