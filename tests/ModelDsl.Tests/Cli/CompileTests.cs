namespace ModelDsl.Tests;

/// <summary>The libraries as guests in other programs. <see cref="LibraryTests"/> checks their answers.</summary>
public class CompileTests
{
    public const string AwkwardNames = """
        model double "A title with */, /*, ??/, <b>&, \ and a trailing \"
        param lambda = 2 "ends in \"
        param lambda_ = 3
        param I = 1
        param gamma = 1
        param exp = 1
        param Parameters = 1
        param k = 1
        param K = 1
        param 价 = 1
        param float = 1
        param v1 = 1
        param certify = 1
        param N = 1
        param net = 1
        decide status in (0, inf)
        decide x in [0, 9]
        report Status = exp(x - x)
        report double = 2*status
        report Objective = 1
        report bound = 2
        report Certified = 3
        let ones = I*gamma*exp*Parameters*k*K*价*float*v1*certify*N*net
        minimize objective = lambda*lambda_*ones/status + 1.5*status + exp(x) - x
        """;

    // Beyond T = sqrt(2) the range holds a pole.
    public const string Unsettled = "decide T in (0, 5]\nmaximize z = T*(4 - T) - integral(1/(2 - t^2), t, 0, T)";

    [SkippableFact]
    public void No_name_or_text_breaks_C_or_Python()
    {
        var (compiler, python) = (Need("g++"), Need("python3"));
        using var folder = new Scratch();
        string model = folder.Write("m.model", AwkwardNames);
        Tool("compile", model, "--target", "c", "-o", folder["c"]).Succeeded();
        Execute(folder["c"], Need("gcc"), "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-c", "double.c")
            .Succeeded();
        folder.Write(
            "c/main.cpp",
            "#include <complex>\n#include <cstdio>\n#include \"double.h\"\n"
                + "int main() { auto x = double_defaults(); x.I = x.gamma = x.exp = 1; auto r = double_solve(&x); "
                + "std::printf(\"%g %g\", r.objective, r.status_); }"
        );
        Execute(folder["c"], compiler, "-Wall", "-Werror", "main.cpp", "double.o").Succeeded();
        Assert.Equal("7 2", Execute(folder.Root, folder["c/a.out"]).Output);
        Tool("compile", model, "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Equal(
            "7 2 True\n",
            Execute(
                    folder.Root,
                    python,
                    "-S",
                    "-W",
                    "error",
                    "-c",
                    "import double, multiprocessing\nr = multiprocessing.Pool(1).apply(double.solve, "
                        + "(), dict(lambda_=3, lambda__=2))\nprint(f'{r.objective:g} "
                        + "{r.status_:g}', double.__doc__.endswith('\\\\'))"
                )
                .Succeeded()
                .Output
        );
    }

    [SkippableFact]
    public void Python_is_typed_and_refuses_parameters_out_of_range()
    {
        using var folder = new Scratch();
        Tool("compile", "discounts", "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Contains(
            "ValueError: the parameters break the condition theta in [0, 1)",
            Execute(folder.Root, Need("python3"), "-c", "import discounts; discounts.solve(theta=2)").Error
        );
        Execute(folder.Root, Need("mypy"), "--strict", "discounts.py").Succeeded();
    }

    [SkippableFact]
    public void C_and_Python_give_up_on_an_integral_as_the_command_does()
    {
        var (gcc, python) = (Need("gcc"), Need("python3"));
        using var folder = new Scratch();
        Tool("compile", folder.Write("m.model", Unsettled), "--target", "c", "-o", folder["c"]).Succeeded();
        folder.Write(
            "c/main.c",
            "#include \"m.h\"\nint main(void) { m_parameters x = m_defaults(); double T = 3; "
                + "return m_evaluate(&x, &T, 0, 0).status != M_INFEASIBLE; }"
        );
        Execute(folder["c"], gcc, "main.c", "m.c", "-lm").Succeeded();
        Execute(folder.Root, folder["c/a.out"]).Succeeded();
        Tool("compile", folder["m.model"], "--target", "python", "-o", folder.Root).Succeeded();
        Assert.Contains("ValueError", Execute(folder.Root, python, "-c", "import m; m.evaluate([3])").Error);
    }

    [Fact]
    public void It_writes_the_same_bytes_and_spares_other_files()
    {
        using var folder = new Scratch();
        string Compile() =>
            Tool("compile", "goyal1985", "--target", "c", "-o", folder.Root).Exit
            + File.ReadAllText(folder["goyal1985.c"]);
        Assert.Equal(Compile(), Compile());
        File.AppendAllText(folder["goyal1985.c"], "/* mine */");
        Assert.Matches(@"(?s)^2.*mine \*/$", Compile());
    }

    [SkippableFact]
    public void No_name_or_text_breaks_MATLAB()
    {
        using var folder = new Scratch();
        Tool("compile", folder.Write("m.model", AwkwardNames), "--target", "matlab", "-o", folder.Root).Succeeded();
        Outcome Octave(string script) => Execute(folder.Root, Need("octave-cli"), "-q", "--eval", script);

        // Octave can be made to refuse its own extensions, such as != and +=.
        string solve =
            "warning('error', 'Octave:language-extension'); nargin('double_core'); nargin('double_solve'); "
            + "nargin('double_evaluate'); ";
        Assert.EndsWith(
            "7 2",
            Octave(solve + "warning('off'); r = double_solve(); printf('%g %g', r.objective, r.status_)")
                .Succeeded()
                .Output
        );
        Assert.Contains("A title with */", Octave("help double_defaults").Succeeded().Output);
        Assert.Contains("no parameter lamda", Octave("x.lamda = 1; double_solve(x)").Error);
        Assert.Contains("one finite real number", Octave("x.lambda = [1 2]; double_solve(x)").Error);
    }

    [SkippableFact]
    public void C_refuses_fast_math_and_lives_with_complex_numbers()
    {
        using var folder = new Scratch();
        Tool("compile", "shinn2000", "--target", "c", "--name", "cholesky", "-o", folder.Root).Succeeded();
        Assert.Contains(
            "without -ffast-math",
            Execute(folder.Root, Need("gcc"), "-ffast-math", "-c", "cholesky.c").Error
        );
        Assert.DoesNotMatch(@"static const[^;(]*NAN", File.ReadAllText(folder["cholesky.c"]));
        folder.Write(
            "main.c",
            "#include <complex.h>\n#include \"cholesky.h\"\nint main(void) { return "
                + "cholesky_defaults().I_ != 0.1 || cimag(I) != 1; }\n"
        );
        Execute(folder.Root, "gcc", [.. Libraries.Strict, "-O2", "main.c", "cholesky.c", "-lm"]).Succeeded();
        Execute(folder.Root, folder["a.out"]).Succeeded();
    }

    [Theory]
    [InlineData("token", "token_.py")]
    [InlineData("time", "time_.py")]
    [InlineData("queue", "queue.py")]
    public void A_name_that_Python_has_is_caught(string name, string file)
    {
        using var folder = new Scratch();
        Assert.Contains(
            "--name",
            Tool("compile", "goyal1985", "--target", "python", "--name", name, "-o", folder.Root).Succeeded().Error
        );
        Assert.True(File.Exists(folder[file]));
    }

    [Fact]
    public void A_library_holds_only_the_routines_that_it_uses()
    {
        using var folder = new Scratch();
        string Source(string model)
        {
            Tool("compile", model, "--target", "c", "--name", "m", "-o", folder.Root).Succeeded();
            return File.ReadAllText(folder["m.c"]);
        }

        string plain = Source("goyal1985");
        Assert.All(
            new[]
            {
                ("weibull", "integrator_"),
                ("vendor_buyer", "search_walk"),
                ("newsvendor", "normal_cdf"),
                ("discounts", "basis_add"),
            },
            pair =>
            {
                Assert.Contains(pair.Item2, Source(pair.Item1));
                Assert.DoesNotContain(pair.Item2, plain);
            }
        );
    }

    [Theory]
    [InlineData("T=0:1", "takes a parameter")]
    [InlineData("m=0.1", "LOW:HIGH")]
    [InlineData("m=1:0", "low end comes first")]
    [InlineData("m=0:inf", "finite")]
    public void A_bad_range_is_refused(string range, string message)
    {
        using var folder = new Scratch();
        var outcome = Tool("compile", "teng2005", "--target", "c", "-o", folder.Root, "--for", range);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
    }
}
