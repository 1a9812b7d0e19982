import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const setting = "modeldsl.path";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
    context.subscriptions.push(
        workspace.onDidChangeConfiguration(async (change) => {
            if (change.affectsConfiguration(setting)) {
                await deactivate();
                await start();
            }
        }),
    );
    await start();
}

export async function deactivate(): Promise<void> {
    if (client?.isRunning()) {
        await client.stop();
    }
}

async function start(): Promise<void> {
    const command = workspace.getConfiguration().get<string>(setting) || "modeldsl";
    const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "modeldsl" }));
    client = new LanguageClient("modeldsl", "ModelDsl", { command, args: ["lsp"] }, { documentSelector });
    try {
        await client.start();
    } catch {
        const advice = `${command} could not be started. Install modeldsl 0.2 or later, or set its full path.`;
        void window
            .showErrorMessage(advice, "Set the path")
            .then((chosen) => chosen && commands.executeCommand("workbench.action.openSettings", setting));
    }
}
