using System.Text.RegularExpressions;
using ModelDsl.Lowering;

namespace ModelDsl.Emit;

/// <summary>
/// Plain .m files, in what MATLAB and GNU Octave share. A scan works on whole arrays, as loops are slow there.
/// </summary>
internal sealed partial class MatlabTarget(Library library) : Target(library)
{
    // MATLAB's names have at most 63 characters, and the longest ending here has 9.
    private const int LongestName = 54;

    private static readonly HashSet<string> Keywords = Grammar.Names.Words(
        """
        break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endarguments endclassdef
        endenumeration endevents endfor endfunction endif endmethods endparfor endproperties endspmd endswitch endwhile
        for function global if otherwise parfor persistent return spmd switch try until unwind_protect
        unwind_protect_cleanup while
        """
    );

    private static readonly HashSet<string> InFormulas = Grammar.Names.Words(
        """
        k x out rows row_count columns count abs exp sin cos erf floor zeros reshape Inf NaN arguments
        given_parameters given_request given_point answer
        """
    );

    protected override string Name => Library.Name[..Math.Min(Library.Name.Length, LongestName)];

    protected override (string, string)[] Templates =>
        [
            .. ((string[])["defaults", "solve", "evaluate", "core"])
                .Where(part => part != "evaluate" || Library.Items is null)
                .Select(part => ($"{Name}_{part}.m", part + ".m.sbn")),
        ];

    protected override string Example => "matlab.md.sbn";
    protected override string Core => Resource("core.m");
    protected override Regex NoCode => CommentOrString();
    protected override string Infinity => "Inf";
    protected override string NotANumber => "NaN";

    protected override bool IsReservedParameter(string name) => Keywords.Contains(name);

    protected override bool IsReservedResult(string name) =>
        Keywords.Contains(name)
        || name is "status" or "objective" or "case_name" or "gradient" or "hessian"
        || (name is "item_names" && Library.Items is not null);

    protected override bool IsReservedLocally(string name) => Keywords.Contains(name) || InFormulas.Contains(name);

    protected override string Declare(string name, string value) => $"{name} = {value};";

    protected override string Constant(int slot) => $"k({slot + 1})";

    protected override string Operator(string sign) => IsScanning && sign is "*" or "/" ? "." + sign : sign;

    protected override string Call(Routine routine, string[] arguments)
    {
        string name = routine.Name switch
        {
            "Min" => "least",
            "Max" => "most",
            "Sqrt" or "Log" or "Pow" => "real_" + Layout.SnakeCase(routine.Name),
            var own => Layout.SnakeCase(own),
        };
        return routine.Owner == typeof(Math) || name == "erf"
            ? $"{name}({Listed(arguments)})"
            : OfNumbers(name, arguments);
    }

    protected override string ExpDifference(string[] nodes) => OfNumbers("exp_difference", nodes);

    protected override string Integral(int integrand, string from, string to, string[] arguments) =>
        OfNumbers("integral_of", [$"{integrand + 1}", from, to, .. arguments]);

    protected override string Quoted(string? text)
    {
        var parts = Literals(text ?? "", letter => letter.Replace("'", "''")).ConvertAll(part => $"'{part}'");
        return parts is [var only] ? only : $"[{string.Join(", ...\n", parts)}]";
    }

    protected override IEnumerable<string> Comment(string text, int width) => Layout.Paragraph(text, "% ", width);

    protected override string Fit(string line) => Layout.Broken(line, " ...");

    // A call of a function that takes single numbers.
    private string OfNumbers(string name, string[] arguments) =>
        IsScanning ? $"each(@{name}, {Listed(arguments)})" : $"{name}({Listed(arguments)})";

    [GeneratedRegex(@"%.*|'[^'\n]*'")]
    private static partial Regex CommentOrString();
}
