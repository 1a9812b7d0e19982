namespace ModelDsl.Grammar;

/// <summary>The sizes past which input is refused; docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int FileBytes = 1 << 20;
    public const int Nesting = 100;
    public const int LatexSymbols = 4000;
    public const int FormulaDepth = 2000;
    public const int FormulaNodes = 1_000_000;
    public const int PrintedNodes = 50_000;
    public const int TapeLength = 50_000;
    public const int ExtendsChain = 16;
    public const int Regions = 1000;
    public const int Pieces = 256;
    public const int Decisions = 12;
    public const int Items = 1_000_000;
    public const int CoupledDecisions = 200;
    public const int SharedLimits = 4;
    public const int SharedDecisions = 3;
    public const int Stages = 3;
    public const int LeadingDecisions = 4;
    public const int Order = 8;
    public const int IntegralNesting = 3;
    public const int FuzzyParameters = 8;
    public const int StocksKnownApart = 2;
    public const int Outcomes = 10_000;
    public const int NumberDigits = 300;
    public const long SweepRows = 1_000_000_000;
    public const int HeldRows = 250_000;
    public const int WorkbookCells = 1_000_000;
    public const int WorkbookBytes = 64 << 20;
}
