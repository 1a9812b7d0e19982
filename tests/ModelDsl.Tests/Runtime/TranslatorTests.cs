extern alias Translator;

using Translator::ModelDsl.Translator;

namespace ModelDsl.Tests;

/// <summary>
/// What the translator refuses. The libraries' tests check what it writes, and CI that the output is current.
/// </summary>
public class TranslatorTests
{
    [Theory]
    [InlineData("foreach (double y in list) { x += y; }", "no such statement")]
    [InlineData("string text = \"a\";", "no type string")]
    [InlineData("x = Math.Cbrt(x);", "not every target has this function")]
    [InlineData("x = 1 + (x > 0 ? 1 : 2);", "whole value of a statement")]
    [InlineData("for (int i = 0; i < 3; i += 2) { x++; }", "counts by 1")]
    [InlineData("for (int i = 0; i < 3; i++) { i = 2; }", "must not change its counter")]
    [InlineData("list[0] = x;", "[Written]")]
    [InlineData("double[] other = list;", "a copy in MATLAB")]
    [InlineData("x = x % 2;", "no % here")]
    public void What_is_outside_the_subset_is_refused_at_its_line(string statement, string reason)
    {
        string message = Assert
            .Throws<OutsideSubsetException>(() => new PythonDialect(CoreOf(statement)).Translate())
            .Message;
        Assert.Contains("Sample.cs:3:", message);
        Assert.Contains(reason, message);
    }

    [Fact]
    public void Comments_are_kept_and_arrays_count_from_1_in_MATLAB()
    {
        string translated = new MatlabDialect(CoreOf("\n// Why.\nx = list[0] / 2;")).Translate();
        Assert.Contains("% Why.\n        x = list(1) / 2;", translated);
    }

    private static Core CoreOf(string statement) =>
        new(
            [
                (
                    "Sample.cs",
                    $"internal static class Sample {{\nstatic double Of(double x, double[] list) {{\n"
                        + $"{statement}\nreturn x; }} }}"
                ),
            ],
            []
        );
}
