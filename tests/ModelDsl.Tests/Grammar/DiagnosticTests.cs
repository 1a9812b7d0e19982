using System.Text;

namespace ModelDsl.Tests;

/// <summary>Bad models, each with the place and the words of its message. A semicolon stands for a new line.</summary>
public class DiagnosticTests
{
    private const string Start = "param D = 1000\nparam theta = 0.1 in [0, 1)\ndecide T in (0, inf)\n";

    [Theory]
    [InlineData("minimize z = 50/T + DT", "4:21", "write D*T")]
    [InlineData("minimize z = 50/T + D(T + 1)", "4:21", "D*(")]
    [InlineData("minimize z = 2T", "4:15", "2*T")]
    [InlineData("minimize z = 50/T + thetta*T", "4:21", "Did you mean theta?")]
    [InlineData("let a = 1 + * 2;minimize z = T + / 2", "5:18", "missing between")]
    [InlineData("minimize z = qq + T*ww", "4:21", "ww is not declared")]
    [InlineData("let a = (1 + T;minimize z = a", "4:9", "never closed")]
    [InlineData("let a = b + 1;let b = a*T;minimize z = a", "5:9", "a uses b uses a")]
    [InlineData("let D = 3;minimize z = D/T + T", "4:5", "already declared, on line 1")]
    [InlineData("let a = 1", "1:1", "maximize")]
    [InlineData("param h = 0,5;minimize z = T", "4:12", "0.5")]
    [InlineData("param h = 2*D;minimize z = T", "4:13", "declare it with let")]
    [InlineData("case a when T < 1 {;let k = 1;};case b when T >= 1 {;};minimize z = k/T", "9:14", "not in case b")]
    [InlineData("random X ~ normal(1, 2);minimize z = T*X", "5:10", "expect(")]
    [InlineData("stock I(t): I'(t) = -D, I(T) = 0;minimize z = I", "5:14", "as in I(t)")]
    [InlineData("stock I(t): I'(t) = -D*I, I(T) = 1;minimize z = I(0)", "4:24", "as in I(t)")]
    [InlineData("minimize z = int(T, 0, 1)", "4:14", "integral(I(t), t, 0, T)")]
    [InlineData("minimize z = hypergeometric(T)", "4:14", "The functions are: ")]
    [InlineData("assume T > 1;minimize z = T", "4:1", "require")]
    [InlineData("minimize z = T/0", "4:10", "no finite value")]
    [InlineData("minimize z = optimum(T)", "4:14", "only in claims")]
    [InlineData("tiers c by T {;from 2: 1;from 1: 2;};minimize z = c", "6:6", "ascend")]
    [InlineData(@"minimize z = $1/2 DT$", "4:15", "(1/2)*D*T or as 1/(2*D*T)")]
    [InlineData(@"let DT = 1;minimize z = $DT$", "5:15", @"\mathit{DT}")]
    [InlineData(@"minimize z = $\frac{D}{T} + w$", "4:29", "was read as: D/T + w")]
    [InlineData("minimize z = T + 9^9^9^9", "4:20", "limit")]
    [InlineData("minimize z = T + 1e999999999", "4:18", "limit")]
    [InlineData("minimize z = diff(T, T, 9)", "4:25", "limit")]
    public void An_error_names_its_place_and_its_fix(string rest, string place, string words)
    {
        var outcome = ToolOn(Start + rest.Replace(';', '\n'), "solve");
        Assert.Equal(2, outcome.Exit);
        Assert.Contains($"m.model:{place}: error: ", outcome.Error);
        Assert.Contains(words, outcome.Error);
    }

    [Theory]
    [InlineData("solve teng2005 --set teta=0.2", "Did you mean beta or theta?")]
    [InlineData("solve teng2005 --set theta=2", "theta in [0, 1)")]
    [InlineData("solve teng2005 --set D=2", "worked out by the model")]
    [InlineData("solve teng2005 --variant tailor", "Did you mean taylor?")]
    [InlineData("solve teng2005 --jsno", "Did you mean --json?")]
    [InlineData("solve absent.model", "absent.model")]
    [InlineData("slove teng2005", "Did you mean solve?")]
    [InlineData("eval teng2005 --set p=10", "--set T=")]
    [InlineData("sweep teng2005 --vary m=0..1", "start:stop:step")]
    [InlineData("sweep teng2005 --vary m=0:1:1e-12", "limit")]
    public void A_wrong_command_line_is_explained(string line, string words)
    {
        var outcome = Tool(line.Split(' '));
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(words, outcome.Error);
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void Every_encoding_reads_the_same(int codePage)
    {
        using var folder = new Scratch();
        File.WriteAllText(
            folder["m.model"],
            "param coût = 8 “a cost”\r\ndecide Q in (0, inf)\r\nminimize g = coût/Q + 2×Q",
            CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)
        );
        Close(8, Model.Load(folder["m.model"]).With("coût", 8).Solve().Objective);
    }
}
