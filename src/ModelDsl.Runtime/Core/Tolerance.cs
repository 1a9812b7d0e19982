namespace ModelDsl.Runtime;

/// <summary>
/// Each tolerance and limit of the search, with its reason. Unless it says otherwise, each is relative.
/// </summary>
internal static class Tolerance
{
    /// <summary>A few roundings of a double. Two constants this close are equal, so that 3*0.1 is 0.3.</summary>
    public const double Rounding = 1e-15;

    /// <summary>The rounding of a whole formula. A gain below it is no gain.</summary>
    public const double Noise = 1e-14;

    /// <summary>Two optima this close are tied, and rules rather than rounding choose between them.</summary>
    public const double Tie = 1e-11;

    /// <summary>The gap that a certificate promises.</summary>
    public const double Gap = 1e-6;

    /// <summary>A change in the objective below this would not show in results, which have ten digits.</summary>
    public const double Negligible = 1e-9;

    /// <summary>A Newton step this short ends a climb, as the next would be below rounding.</summary>
    public const double ConvergedStep = 1e-9;

    /// <summary>A Newton step this short ends a climb if the steps are shrinking quadratically.</summary>
    public const double NearlyConvergedStep = 1e-6;

    /// <summary>The gain of a Newton step this short is about that of rounding, so it need not show one.</summary>
    public const double TrustedStep = 1e-4;

    /// <summary>A step this short no longer changes a double.</summary>
    public const double ShortestStep = 1e-16;

    /// <summary>A step this long always changes one.</summary>
    public const double NextDouble = 4e-16;

    /// <summary>A pivot this small beside the right side would make the solution overflow.</summary>
    public const double OverflowingPivot = 1e-100;

    /// <summary>A term this small beside a sum no longer changes it.</summary>
    public const double LastTerm = 1e-18;

    /// <summary>A point this near a constraint lies on it.</summary>
    public const double Active = 1e-11;

    /// <summary>How nearly an equation must hold at a point that the user typed to about ten digits.</summary>
    public const double TypedEquation = 1e-9;

    /// <summary>A pivot this small beside its diagonal entry leaves no digits in the Newton step.</summary>
    public const double Pivot = 1e-13;

    /// <summary>A normal whose square shrinks this much beside the earlier ones depends on them.</summary>
    public const double Dependent = 1e-18;

    /// <summary>
    /// How far out an infinite end is scanned, and the reciprocal of how near an end that has no value.
    /// </summary>
    public const double Far = 1e30;

    /// <summary>
    /// A decision beyond this size, or below its reciprocal, has run off to an end and shows no scale.
    /// </summary>
    public const double Runaway = 1e20;

    /// <summary>
    /// A decision beyond this size may only seem to be at a peak, because its derivatives have cancelled.
    /// </summary>
    public const double SuspectSize = 1e9;

    /// <summary>An objective of this size is about to overflow in its derivatives.</summary>
    public const double Overflow = 1e250;

    /// <summary>A number of this size can still be added and scaled without overflow.</summary>
    public const double Largest = 1e290;
}
