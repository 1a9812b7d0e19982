using System.Diagnostics;
using System.Text.Json;
using ModelDsl.Binding;
using StreamJsonRpc;

namespace ModelDsl.Bench;

/// <summary>The language server as an editor meets it: a process that is sent every bundled model in turn.</summary>
internal sealed class Editing : IDisposable
{
    // The server solves and checks in the background after a change; a reader takes a moment too.
    private const int ReadingMilliseconds = 1500;

    private readonly Process server;
    private readonly JsonRpc rpc;
    private readonly AutoResetEvent published = new(false);
    private int version;

    public Editing(string tool)
    {
        server = Process.Start(
            new ProcessStartInfo(tool, ["lsp"]) { RedirectStandardInput = true, RedirectStandardOutput = true }
        )!;
        var formatter = new SystemTextJsonFormatter { JsonSerializerOptions = new(JsonSerializerDefaults.Web) };
        rpc = new(
            new HeaderDelimitedMessageHandler(
                server.StandardInput.BaseStream,
                server.StandardOutput.BaseStream,
                formatter
            )
        );
        Action<JsonElement> hear = Hear;
        rpc.AddLocalRpcMethod(
            hear.Method,
            this,
            new("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true }
        );
        rpc.StartListening();
        Ask("initialize", new { Capabilities = new { } });
    }

    /// <summary>A table of each kind of answer's median and slowest time over the models, and a peer's time.</summary>
    public IEnumerable<string> Table(Measure peer)
    {
        var times = ModelSource.BundledNames.SelectMany(Times).ToLookup(time => time.Kind, time => time.Seconds);
        double whole = Enumerable.Range(0, 5).Select(_ => peer()).Order().ElementAt(2);
        yield return "| Answer | Median | Slowest | Slowest, as a share of a whole `solve` of Teng's model |";
        yield return "|---|--:|--:|--:|";
        foreach (var kind in times)
        {
            double[] sorted = [.. kind.Order()];
            var (median, slowest) = (Comparison.Time(sorted[sorted.Length / 2]), Comparison.Time(sorted[^1]));
            yield return $"| {kind.Key} | {median} | {slowest} | {sorted[^1] / whole:F2} |";
        }
    }

    public void Dispose()
    {
        rpc.Dispose();
        server.WaitForExit();
        server.Dispose();
        published.Dispose();
    }

    private static (string Kind, double Seconds) Timed(string kind, Action job)
    {
        var clock = Stopwatch.StartNew();
        job();
        return (kind, clock.Elapsed.TotalSeconds);
    }

    private void Hear(JsonElement diagnostics)
    {
        if (diagnostics.GetProperty("version").GetInt32() == version)
        {
            published.Set();
        }
    }

    private void Ask(string method, object parameters) =>
        rpc.InvokeWithParameterObjectAsync<JsonElement?>(method, parameters).GetAwaiter().GetResult();

    private void Change(string uri, string text)
    {
        var change = new { TextDocument = new { uri, Version = ++version }, ContentChanges = new[] { new { text } } };
        published.Reset();
        rpc.NotifyWithParameterObjectAsync("textDocument/didChange", change).GetAwaiter().GetResult();
        published.WaitOne();
    }

    // Each question is asked once, of a name that the last line declares from the objective.
    private List<(string Kind, double Seconds)> Times(string name)
    {
        var (uri, text) = ("untitled:" + name, ModelSource.BundledText(name));
        const string Start = "let asked = ";
        string edited = $"{text}{Start}{Model.Load(name).Bound.Objective.Name}";
        Change(uri, text);
        Thread.Sleep(ReadingMilliseconds);
        List<(string, double)> times = [Timed("Errors, after an edit", () => Change(uri, edited))];
        Thread.Sleep(ReadingMilliseconds);

        object At(int character) =>
            new
            {
                TextDocument = new { uri },
                Position = new { Line = edited.Count('\n'), character },
                NewName = "renamed",
            };
        times.AddRange(
            Timed("Completion", () => Ask("textDocument/completion", At(Start.Length))),
            Timed("Hover on the objective", () => Ask("textDocument/hover", At(Start.Length))),
            Timed("Definition", () => Ask("textDocument/definition", At(Start.Length))),
            Timed("Outline", () => Ask("textDocument/documentSymbol", At(0))),
            Timed("Rename", () => Ask("textDocument/rename", At("let ".Length)))
        );
        return times;
    }
}
