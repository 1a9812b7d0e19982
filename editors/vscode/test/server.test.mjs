// Talks to `modeldsl lsp` through the protocol library that VS Code's own client stands on. MODELDSL names the command.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import lsp from "vscode-languageserver-protocol/node.js";

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const server = spawn(process.env.MODELDSL ?? inRepository("src/ModelDsl.Cli/bin/Debug/net10.0/modeldsl"), [
    "lsp",
    "--stdio",
]);
const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
const folder = mkdtempSync(join(tmpdir(), "modeldsl lsp é"));
const listeners = new Set();
const logged = [];
let refreshes = 0;
connection.onNotification(lsp.PublishDiagnosticsNotification.type, (published) =>
    listeners.forEach((hear) => hear(published)),
);
connection.onNotification(lsp.LogMessageNotification.type, ({ message }) => logged.push(message));
connection.onRequest(lsp.InlayHintRefreshRequest.type, () => void refreshes++);
const watching = new Promise((resolve) => connection.onRequest(lsp.RegistrationRequest.type, resolve));
connection.listen();
const capabilities = {
    workspace: { inlayHint: { refreshSupport: true }, didChangeWatchedFiles: { dynamicRegistration: true } },
};
await connection.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri: null, capabilities });
await connection.sendNotification(lsp.InitializedNotification.type, {});
after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
});

// Its best T is sqrt(2 A/(h D)) = 0.25, at which the holding cost is 200.
const lotSize = `param A = 50 "cost of an *order*"
param h = 1
param D = 1600
decide T in (0, inf)
stock I(t): I'(t) = -D, I(T) = 0
cost holding = h*integral(I(t), t, 0, T)/T "holding cost"
minimize TC = A/T + holding
claims {
  claim "slope": diff(TC, T) == $\\frac{hD}{2} - \\frac{A}{T^2}$
  claim "slip": diff(TC, T) == h*D - A/T^2
}
`;

class Document {
    version = 0;

    constructor(name) {
        this.uri = pathToFileURL(join(folder, name)).href;
    }

    /** The next diagnostics of the present version that pass a test. */
    diagnostics(passes = () => true) {
        return new Promise((resolve) =>
            listeners.add(
                ({ uri, version, diagnostics }) =>
                    uri === this.uri && version === this.version && passes(diagnostics) && resolve(diagnostics),
            ),
        );
    }

    async write(text, passes) {
        this.text = text;
        const textDocument = { uri: this.uri, version: ++this.version };
        const published = this.diagnostics(passes);
        await (this.version === 1
            ? connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
                  textDocument: { ...textDocument, languageId: "modeldsl", text },
              })
            : connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
                  textDocument,
                  contentChanges: [{ text }],
              }));
        return published;
    }

    /** Asks at the place where some text starts. */
    ask(request, start = "", more = {}) {
        const lines = this.text.slice(0, this.text.indexOf(start)).split("\n");
        const position = { line: lines.length - 1, character: lines.at(-1).length };
        return connection.sendRequest(request.type, { textDocument: { uri: this.uri }, position, ...more });
    }

    edited({ changes }) {
        const lines = this.text.split("\n");
        const edits = changes[this.uri].toSorted(
            (one, other) => other.range.start.character - one.range.start.character,
        );
        for (const { range, newText } of edits) {
            const line = lines[range.start.line];
            lines[range.start.line] = line.slice(0, range.start.character) + newText + line.slice(range.end.character);
        }
        return lines.join("\n");
    }
}

const whole = { range: { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } } };

test("an error has its place and its fix, with Windows line ends and letters beyond 16 bits", async () => {
    const file = new Document("errors.model");
    const [error] = await file.write("param 𝜃 = 2\r\ndecide T in (0, inf)\r\nminimize z = 𝜃/T + thetta*T\r\n");
    assert.deepEqual(error.range, { start: { line: 2, character: 20 }, end: { line: 2, character: 26 } });
    const [fix] = await file.ask(lsp.CodeActionRequest, "", { range: error.range, context: { diagnostics: [error] } });
    assert.match(file.edited(fix.edit), /𝜃\/T \+ theta\*T\r/);
    assert.deepEqual(await file.write(file.edited(fix.edit)), []);
    const [broken] = await file.write(file.text.replace("= 2", "= 2 in [0, 1]"), (found) => found.length > 0);
    assert.match(broken.message, /theta in \[0, 1\]/);
});

test("verdicts come on save, and go with the next edit", async () => {
    const file = new Document("claims.model");
    await file.write("");
    assert.deepEqual(await file.write(lotSize), []);
    const checked = file.diagnostics((found) => found.length > 0);
    await connection.sendNotification(lsp.DidSaveTextDocumentNotification.type, { textDocument: { uri: file.uri } });
    assert.match((await checked)[0].message, /slip: refuted/);
    const hints = await file.ask(lsp.InlayHintRequest, "", whole);
    assert.deepEqual(
        hints.map(({ position, label }) => `${position.line} ${label}`),
        ["8 ✓ proved", "9 ✗ refuted"],
    );
    assert.ok(refreshes > 0);
    await file.write(lotSize + "\n");
    assert.deepEqual(await file.ask(lsp.InlayHintRequest, "", whole), []);
});

test("hover, completion, definition, outline and rename", async () => {
    const file = new Document("names.model");
    await file.write(lotSize);
    // A hover does without the value for as long as the model is being solved.
    let hover = "";
    for (let tries = 0; tries < 1000 && !hover.includes("best point"); tries++) {
        hover = (await file.ask(lsp.HoverRequest, "holding\nclaims")).contents.value;
    }
    assert.match(hover, /holding cost[^]*holding = 200 at the best point[^]*holding == h\*D\*T\/2/);
    assert.match((await file.ask(lsp.HoverRequest, "A/T")).contents.value, /an \\\*order\\\*[^]*A = 50/);

    const words = (await file.ask(lsp.CompletionRequest, "A/T")).map((word) => word.label);
    assert.ok(words.includes("holding") && words.includes("sqrt") && !words.includes("param"));
    assert.deepEqual((await file.ask(lsp.DefinitionRequest, "D, I"))[0].range.start, { line: 2, character: 6 });
    const outline = await file.ask(lsp.DocumentSymbolRequest);
    assert.deepEqual(
        outline.map((entry) => entry.name),
        ["A", "h", "D", "T", "I", "holding", "TC", "claims"],
    );
    assert.deepEqual(
        outline.at(-1).children.map((entry) => entry.name),
        ["slope", "slip"],
    );

    const renamed = file.edited(await file.ask(lsp.RenameRequest, "A/T", { newName: "K" }));
    assert.equal(renamed, lotSize.replace("param A", "param K").replaceAll("A/T", "K/T").replace("{A}", "{K}"));
    await assert.rejects(file.ask(lsp.RenameRequest, "A/T", { newName: "h" }), /already uses the name h/);
});

test("a name is followed into the file that is extended", async () => {
    writeFileSync(join(folder, "base.model"), lotSize);
    const file = new Document("child.model");
    assert.deepEqual(await file.write('model child extends "base.model"\nreport Q = D*T'), []);
    const [{ uri, range }] = await file.ask(lsp.DefinitionRequest, "D*T");
    assert.deepEqual([fileURLToPath(uri), range.start.line], [join(folder, "base.model"), 2]);
    await assert.rejects(file.ask(lsp.PrepareRenameRequest, "D*T"), /also stands in .*base\.model/);
});

test("a verdict follows a table that changes on disk", async () => {
    const [{ method, registerOptions }] = (await watching).registrations;
    assert.match(registerOptions.watchers[0].globPattern, /csv/);
    const table = join(folder, "parts.csv");
    writeFileSync(table, "name,A\nbolt,9\n");
    // The least cost is 2 sqrt(A).
    const text = `items part from "parts.csv"
each part {
  decide T in (0, inf)
  cost own = A/T + T
}
minimize TC = costs
claims {
  claim "least": optimum(TC) ~= 4.000
}`;
    const file = new Document("parts.model");
    assert.match((await file.write(text, (found) => found.length > 0))[0].message, /least: refuted/);
    writeFileSync(table, "name,A\nbolt,4\n");
    const changes = [{ uri: pathToFileURL(table).href, type: lsp.FileChangeType.Changed }];
    const mended = file.diagnostics((found) => found.length === 0);
    await connection.sendNotification(method, { changes });
    await mended;
    let hints = [];
    while (hints.length === 0) {
        hints = await file.ask(lsp.InlayHintRequest, "", whole);
    }
    assert.match(hints[0].label, /^✓/);
});

test("it answers every question about a half-typed text", async () => {
    const text = readFileSync(inRepository("models/shinn2000.model"), "utf8");
    const file = new Document("typing.model");
    for (let length = 0; length < text.length; length += 37) {
        await file.write(text.slice(0, length) + "§");
        for (const request of [lsp.CompletionRequest, lsp.DefinitionRequest, lsp.DocumentSymbolRequest]) {
            assert.ok(Array.isArray(await file.ask(request, "§")));
        }
        await file.ask(lsp.HoverRequest, "§");
    }
    assert.deepEqual(logged, []);
});

test("it leaves when it is told to", async () => {
    await connection.sendRequest(lsp.ShutdownRequest.type);
    const exited = once(server, "exit");
    await connection.sendNotification(lsp.ExitNotification.type);
    assert.deepEqual(await exited, [0, null]);
});
