using ModelDsl.Translator;

// Translates the solver in src/ModelDsl.Runtime/Core for each target. With --check it only says whether the committed
// files match.
bool isCheck = args.Contains("--check");
var core = Core.Read("src/ModelDsl.Runtime");
Dialect[] dialects = [new CDialect(core), new PythonDialect(core), new MatlabDialect(core)];
int exit = 0;
try
{
    foreach (var dialect in dialects)
    {
        string path = Path.Combine("src/ModelDsl.Compiler/Emit/Targets", dialect.File);
        string text = dialect.Translate();
        if (!isCheck)
        {
            File.WriteAllText(path, text);
        }
        else if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            Console.Error.WriteLine(
                $"{path} does not match the solver. Run: dotnet run --project tools/ModelDsl.Translator"
            );
            exit = 1;
        }
    }
}
catch (OutsideSubsetException refusal)
{
    Console.Error.WriteLine(refusal.Message);
    exit = 1;
}

return exit;
