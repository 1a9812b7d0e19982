using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace ModelDsl.Page;

/// <summary>
/// What the page's workers call, with JSON both ways; web/src/protocol.ts gives the shapes. Questions about the text go
/// to <see cref="Editing"/>, results to <see cref="Panes"/>, and files to <see cref="Downloads"/>. The user's tables
/// and downloads are files in the runtime's own memory.
/// </summary>
internal static partial class Bridge
{
    private const string Folder = "/models";

    public static void Main()
    {
        Directory.CreateDirectory(Folder);
        Directory.SetCurrentDirectory(Folder);
    }

    [JSExport]
    public static string Call(string method, string parameters)
    {
        try
        {
            return new JsonObject { ["result"] = Answer(method, new(JsonNode.Parse(parameters)!)) }.ToJsonString();
        }
        catch (Exception fault)
        {
            return new JsonObject { ["error"] = Faults.Describe(fault) }.ToJsonString();
        }
    }

    /// <summary>Makes these the only files that a model can name.</summary>
    [JSExport]
    public static void ForgetFiles()
    {
        Array.ForEach(Directory.GetFiles(Folder), File.Delete);
        Job.Forget();
        Editing.Forget();
    }

    [JSExport]
    public static void PutFile(string name, byte[] bytes) => File.WriteAllBytes(Path.GetFileName(name), bytes);

    [JSExport]
    public static byte[] TakeDownload() => Downloads.Take();

    /// <summary>A model's file as text, in whichever encoding it was saved.</summary>
    [JSExport]
    public static string Decode(byte[] bytes) => SourceText.Decode("", bytes).Text;

    [JSImport("progress", "worker")]
    public static partial void Progress(double share);

    /// <summary>Shows the start of a pane that is still being worked out.</summary>
    [JSImport("preview", "worker")]
    public static partial void Preview(string html);

    private static JsonNode? Answer(string method, Job job) =>
        method switch
        {
            "models" => Editing.Bundled(),
            "marks" => Editing.Marks(job),
            "complete" => Editing.Complete(job),
            "describe" => Editing.Describe(job),
            "inputs" => Controls.Of(job),
            "optimum" => Panes.Optimum(job),
            "plots" => Panes.Plots(job),
            "formulas" => Panes.Formulas(job),
            "claims" => Panes.Claims(job),
            "sweep" => Downloads.Sweep(job),
            "report" => Downloads.Report(job),
            "library" => Downloads.Library(job),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
}
