namespace ModelDsl;

/// <summary>What was established about a claim.</summary>
public enum Verdict
{
    /// <summary>Shown for all values, symbolically or by rigorous bounds.</summary>
    Proved,

    /// <summary>A number within its tolerance; or no proof, but true at every one of many points.</summary>
    Holds,

    /// <summary>False, with a counterexample or the right number.</summary>
    Refuted,

    /// <summary>Neither shown nor refuted.</summary>
    Undecided,
}

/// <summary>The verdict on one claim, or on one cell of a table.</summary>
public sealed record ClaimResult
{
    internal ClaimResult() { }

    /// <summary>The file that makes the claim.</summary>
    public string File { get; internal init; } = "";

    /// <summary>Its line, from 1.</summary>
    public int Line { get; internal init; }

    /// <summary>Its label; for a cell, such as "Table 1, row 2, column 3".</summary>
    public string Label { get; internal init; } = "";

    /// <summary>Whether it is marked as known to be false.</summary>
    public bool IsErratum { get; internal init; }

    /// <summary>The verdict.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>
    /// Whether the verdict is the expected one: refuted for an erratum, and otherwise proved or holds.
    /// </summary>
    public bool Passed => IsErratum ? Verdict == Verdict.Refuted : Verdict <= Verdict.Holds;

    /// <summary>How the verdict was reached, or why there is none; may be empty.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>For a refuted claim about all values, a point that satisfies every assumption and breaks it.</summary>
    public IReadOnlyDictionary<string, double>? Counterexample { get; internal init; }

    /// <summary>The left side at the counterexample, or the number as computed; NaN if there is none.</summary>
    public double Left { get; internal init; } = double.NaN;

    /// <summary>The right side at the counterexample, or the number as printed; NaN if there is none.</summary>
    public double Right { get; internal init; } = double.NaN;

    /// <summary>For a refuted identity, its left side worked out, in the model language.</summary>
    public string? Correct { get; internal init; }

    /// <summary>The right side with one small edit that makes it true, if there is one.</summary>
    public string? Repair { get; internal init; }

    /// <summary>
    /// A warning of the kind <c>audit</c>, if the verdict was withheld because the claim as typed disagrees with it.
    /// </summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>The claim as it was read, with any LaTeX turned into plain syntax.</summary>
    internal Grammar.ExprSyntax? Claim { get; init; }

    internal bool HasLatex { get; init; }

    internal string? Printed { get; init; }

    /// <summary>The names in the counterexample that the claim depends on.</summary>
    internal IReadOnlyList<string> Relevant { get; init; } = [];

    /// <summary>What the repair changes, in words.</summary>
    internal string? Edit { get; init; }

    internal Grammar.ExprSyntax? CorrectSyntax { get; init; }

    internal Grammar.ExprSyntax? RepairSyntax { get; init; }
}
