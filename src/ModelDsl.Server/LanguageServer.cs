using System.Text.Json;
using System.Text.Json.Nodes;
using ModelDsl.Binding;
using StreamJsonRpc;

namespace ModelDsl.Server;

/// <summary>
/// The Language Server Protocol over two streams. Messages are handled in the order that they come. Changes go to
/// <see cref="OpenFiles"/>, and questions to the language service, whose results <see cref="Answers"/> spells.
/// </summary>
internal sealed class LanguageServer
{
    private const int WholeText = 1;
    private const int ErrorMessage = 1;
    private const int RequestFailed = -32803;
    private const string FilesChanged = "workspace/didChangeWatchedFiles";

    // A hover waits so long for a value and a closed form. After that they are kept for the next one.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    private readonly JsonRpc rpc;
    private readonly OpenFiles files;
    private readonly Lane describing;
    private readonly TaskCompletionSource exited = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool refreshesHints;
    private bool watchesFiles;
    private bool isShutDown;

    private LanguageServer(JsonRpc rpc)
    {
        (this.rpc, files, describing) = (rpc, new(Publish, Report), new(Report));
        OnRequest<JsonNode>("initialize", Initialize);
        Register("initialized", new Action<JsonNode?>(AskToWatch));
        Register(FilesChanged, new Action<FileEvents>(Written));
        rpc.AddLocalRpcMethod("shutdown", () =>
        {
            isShutDown = true;
        });
        rpc.AddLocalRpcMethod("exit", () =>
        {
            exited.TrySetResult();
        });
        OnChange("didOpen", Open);
        OnChange("didChange", request =>
            files.Change(request.TextDocument.Uri, request.TextDocument.Version, request.ContentChanges![^1].Text)
        );
        OnChange("didSave", request => files.Saved(request.TextDocument.Uri));
        OnChange("didClose", Close);
        OnPlace("completion", (file, place, _) => Completions.At(file.Draft, place).ConvertAll(Answers.Of));
        OnPlace("definition", (file, place, _) =>
            Navigation.Definitions(file.Draft, place).ConvertAll(at => Answers.Place(file, at))
        );
        OnPlace("prepareRename", (file, place, _) => Range.Of(new Renamer(file.Draft).Target(place).At));
        OnPlace("rename", (file, place, request) =>
            Answers.Edit(file, new Renamer(file.Draft).Edits(place, request.NewName ?? ""))
        );
        OnPlace("documentSymbol", (file, _, _) => Navigation.Outline(file.Draft).ConvertAll(Answers.Of));
        OnPlace("inlayHint", (file, _, request) =>
            file.Verdicts.Lines.FindAll(line => Touches(line.Line, request.Range)).ConvertAll(Answers.Of)
        );
        OnPlace("codeAction", (file, _, request) =>
            file
                .Marks.Where(mark => mark.Fix is not null && Touches(mark.At, request.Range))
                .Select(mark => Answers.QuickFix(file, mark))
                .ToList()
        );
        Register("textDocument/hover", new Func<Request, Task<object?>>(HoverAsync));
    }

    /// <summary>Serves until the client leaves. False if it left without shutting the server down.</summary>
    public static async Task<bool> ServeAsync(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter { JsonSerializerOptions = new(JsonSerializerDefaults.Web) };
        using var handler = new HeaderDelimitedMessageHandler(output, input, formatter);
        using var rpc = new JsonRpc(handler);
        var server = new LanguageServer(rpc);
        rpc.StartListening();
        await Task.WhenAny(rpc.Completion, server.exited.Task).ConfigureAwait(false);
        return server.isShutDown;
    }

    private static bool Touches(Location at, Range? range) =>
        range is null || (range.Start.In(at.Source) <= at.Start + at.Length && at.Start <= range.End.In(at.Source));

    private void Register(string method, Delegate handler) =>
        rpc.AddLocalRpcMethod(
            handler.Method,
            handler.Target,
            new(method) { UseSingleObjectParameterDeserialization = true }
        );

    private void OnRequest<T>(string method, Func<T, object?> answer) => Register(method, answer);

    private void OnChange(string method, Action<Request> handle) => Register("textDocument/" + method, handle);

    // An answer is worked out off the thread that reads messages, from the version that was current when it was asked.
    private void OnPlace(string method, Func<OpenFile, int, Request, object?> answer)
    {
        Task<object?> AnswerAsync(Request request)
        {
            var file = files[request.TextDocument.Uri];
            return Task.Run(() =>
            {
                try
                {
                    return file is null
                        ? null
                        : DeepStack.Run(() => answer(file, request.Position?.In(file.Draft.Source) ?? 0, request));
                }
                catch (ModelException refusal)
                {
                    throw new LocalRpcException(Reports.Wording.Capitalised(refusal.Diagnostics[0].Message))
                    {
                        ErrorCode = RequestFailed,
                    };
                }
            });
        }
        Register("textDocument/" + method, new Func<Request, Task<object?>>(AnswerAsync));
    }

    private object Initialize(JsonNode parameters)
    {
        bool Supports(string feature, string ability) =>
            parameters["capabilities"]?["workspace"]?[feature]?[ability]?.GetValueKind() == JsonValueKind.True;
        refreshesHints = Supports("inlayHint", "refreshSupport");
        watchesFiles = Supports("didChangeWatchedFiles", "dynamicRegistration");
        return new
        {
            ServerInfo = new { Name = "modeldsl", Emit.Library.Version },
            Capabilities = new
            {
                TextDocumentSync = new
                {
                    OpenClose = true,
                    Change = WholeText,
                    Save = true,
                },
                CompletionProvider = new { },
                HoverProvider = true,
                DefinitionProvider = true,
                RenameProvider = new { PrepareProvider = true },
                DocumentSymbolProvider = true,
                CodeActionProvider = true,
                InlayHintProvider = true,
            },
        };
    }

    private void AskToWatch(JsonNode? parameters = null)
    {
        if (!watchesFiles)
        {
            return;
        }
        var options = new { Watchers = new[] { new { GlobPattern = "**/*.{model,csv,tsv,txt,xlsx}" } } };
        var registration = new
        {
            Id = "files",
            Method = FilesChanged,
            RegisterOptions = options,
        };
        _ = rpc.InvokeWithParameterObjectAsync(
            "client/registerCapability",
            new { Registrations = new[] { registration } }
        );
    }

    private void Written(FileEvents events) => Array.ForEach(events.Changes, change => files.Written(change.Uri));

    private void Open(Request request)
    {
        var (uri, version, text) = request.TextDocument;
        files.Change(uri, version, text ?? "");
        files.Check(uri);
    }

    private void Close(Request request)
    {
        files.Close(request.TextDocument.Uri);
        Notify(
            "textDocument/publishDiagnostics",
            new { request.TextDocument.Uri, Diagnostics = Array.Empty<object>() }
        );
    }

    private async Task<object?> HoverAsync(Request request)
    {
        if (
            files[request.TextDocument.Uri] is not { } file
            || file.Draft.MentionAt(request.Position!.In(file.Draft.Source)) is not { } mention
        )
        {
            return null;
        }
        var full = new TaskCompletionSource<Description?>(TaskCreationOptions.RunContinuationsAsynchronously);
        describing.Add(
            () => files[file.Uri] == file,
            () => full.TrySetResult(file.Describer.Full(mention, withValue: true))
        );
        if (await Task.WhenAny(full.Task, Task.Delay(Patience)).ConfigureAwait(false) != full.Task)
        {
            full.TrySetResult(DeepStack.Run(() => file.Describer.Ready(mention)));
        }
        return await full.Task.ConfigureAwait(false) is { } description ? Answers.Hover(description, mention.At) : null;
    }

    private void Publish(OpenFile file)
    {
        Notify(
            "textDocument/publishDiagnostics",
            new
            {
                file.Uri,
                file.Version,
                Diagnostics = Answers.Diagnostics(file).ToList(),
            }
        );
        if (refreshesHints && file.Verdicts.Lines.Count > 0)
        {
            _ = rpc.InvokeWithParameterObjectAsync("workspace/inlayHint/refresh");
        }
    }

    private void Report(Exception fault) =>
        Notify("window/logMessage", new { Type = ErrorMessage, Message = Reports.Faults.Describe(fault) });

    private void Notify(string method, object parameters) => _ = rpc.NotifyWithParameterObjectAsync(method, parameters);
}
