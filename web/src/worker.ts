// Runs the compiler, one request at a time.
import { wholeRuntime, type Reply, type Request } from "./protocol";

interface Bridge {
    Call(method: string, parameters: string): string;
    ForgetFiles(): void;
    PutFile(name: string, bytes: Uint8Array): void;
    TakeDownload(): Uint8Array;
    Decode(bytes: Uint8Array): string;
}

interface BootConfig {
    resources: { assembly: { virtualPath: string }[] };
}

// These serve only tables, downloads and old encodings.
const rarelyNeeded = new RegExp(
    "^(DocumentFormat|ClosedXML|ExcelNumberFormat|RBush|Sep|csFastFloat|PdfSharp|Scriban|Microsoft\\.Extensions|System\\.(" +
        "Text\\.Encoding\\.CodePages|Private\\.Xml|Xml|Data|Net|Security|Formats|Drawing|IO\\.Packaging|" +
        "Linq\\.Expressions|Linq\\.Parallel|ComponentModel\\.TypeConverter))\\.",
);

// With both of these optimisations on, the interpreter of .NET 10.0.12 corrupts a value after a few models have been
// checked, apparently when it recompiles a running method. They gain no measurable speed here. The test that checks all
// the bundled models in one worker shows the fault.
const plainInterpreter = "-tiering,-ssa";

const reply = (message: Reply): void => postMessage(message);

async function start(): Promise<Bridge> {
    const { dotnet } = await import(new URL("runtime/dotnet.js", import.meta.url).href);
    const runtime = await dotnet
        .withEnvironmentVariable("MONO_INTERPRETER_OPTIONS", plainInterpreter)
        .withModuleConfig({
            onConfigLoaded: ({ resources }: BootConfig) => {
                if (self.name !== wholeRuntime) {
                    resources.assembly = resources.assembly.filter(
                        (library) => !rarelyNeeded.test(library.virtualPath),
                    );
                }
            },
        })
        .create();
    runtime.setModuleImports("worker", {
        progress: (progress: number) => reply({ progress }),
        preview: (preview: string) => reply({ preview }),
    });
    await runtime.runMain();
    reply({ isLoaded: true });
    return (await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName)).ModelDsl.Page.Bridge;
}

function answer(bridge: Bridge, { method, parameters, files }: Request): Reply {
    if (files) {
        bridge.ForgetFiles();
        files.forEach((bytes, name) => bridge.PutFile(name, bytes));
    }
    if (method === "decode") {
        return { result: bridge.Decode((parameters as { bytes: Uint8Array }).bytes) };
    }
    const outcome = JSON.parse(bridge.Call(method, JSON.stringify(parameters)));
    if (outcome.result?.file) {
        outcome.result.bytes = bridge.TakeDownload();
    }
    return outcome;
}

const started = start();

// With `onmessage` set, the runtime would take this worker for one of its own threads.
addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    let cause = "The compiler could not be loaded";
    try {
        const bridge = await started;
        cause = "This is more than the browser can hold; the modeldsl command may manage it";
        reply(answer(bridge, data));
    } catch (fault) {
        reply({ crash: `${cause} (${fault instanceof Error ? fault.message : "the runtime stopped"}).` });
    }
});
