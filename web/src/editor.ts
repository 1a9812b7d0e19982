import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { linter, lintGutter, lintKeymap, type Diagnostic } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers, type Tooltip } from "@codemirror/view";
import { element } from "./dom";
import type { Engine } from "./engine";
import { highlighting } from "./highlighting";
import type { Mark } from "./protocol";

const pauseBeforeMarks = 250;
// The last word of a text. CodeMirror's own matchBefore would drop the flag for Unicode.
const lastWord = /[\p{L}\p{N}_]*$/u;
const longestWord = 100;

const theme = EditorView.theme({
    "&": { height: "100%", fontSize: "13px" },
    "&.cm-focused": { outline: "2px solid #0072b2", outlineOffset: "-2px" },
    ".cm-scroller": { fontFamily: "ui-monospace, Consolas, 'DejaVu Sans Mono', monospace" },
    ".cm-tooltip": { maxWidth: "min(40rem, 90vw)" },
    ".described": { padding: "0.3rem 0.6rem" },
    ".described pre": { margin: "0.3rem 0", whiteSpace: "pre-wrap" },
});

/** The model's text, with marks, completion and descriptions from the language service. */
export class Editor {
    private readonly view: EditorView;
    private name = "";

    /**
     * @param ready The language service is not asked until this settles, so that the first answer comes first.
     */
    constructor(
        host: HTMLElement,
        private readonly engine: Engine,
        private readonly ready: Promise<void>,
        private readonly onEdit: (text: string) => void,
    ) {
        // In a shadow root CodeMirror adds its styles with no inline <style>, which the page's policy forbids.
        this.view = new EditorView({ parent: host.attachShadow({ mode: "open" }) });
    }

    /** Shows another text, with a history of its own. */
    open(name: string, text: string): void {
        this.name = name;
        const extensions = [
            lineNumbers(),
            lintGutter(),
            history(),
            bracketMatching(),
            highlighting,
            theme,
            keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
            linter((view) => this.marks(view.state.doc), {
                delay: pauseBeforeMarks,
                needsRefresh: (update) => update.transactions.some((change) => change.isUserEvent("files")),
            }),
            // Names are often one letter, so Enter ends the line unless a suggestion was picked with the arrows.
            autocompletion({ override: [(context) => this.complete(context)], selectOnOpen: false }),
            hoverTooltip((view, place) => this.describe(view.state.doc, place)),
            EditorView.contentAttributes.of({ "aria-label": "The model's text" }),
            EditorView.updateListener.of((update) => update.docChanged && this.onEdit(update.state.doc.toString())),
        ];
        this.view.setState(EditorState.create({ doc: text, extensions }));
    }

    /** Finds the marks again, since a file that the text names has changed. */
    recheck(): void {
        this.view.dispatch({ userEvent: "files" });
    }

    private async question(doc: Text): Promise<{ name: string; text: string }> {
        await this.ready;
        return { name: this.name, text: doc.toString() };
    }

    // A fault of the engine's is shown with the results, which meet it too.
    private async marks(doc: Text): Promise<Diagnostic[]> {
        const marks = await this.engine.call("marks", await this.question(doc)).catch(() => []);
        return marks.map((mark) => diagnosticOf(mark, doc));
    }

    private async complete(context: CompletionContext): Promise<CompletionResult | null> {
        const before = context.state.sliceDoc(Math.max(0, context.pos - longestWord), context.pos);
        const typed = lastWord.exec(before)?.[0] ?? "";
        if ((typed === "" && !context.explicit) || /^\d/.test(typed)) {
            return null;
        }
        const words = await this.engine
            .call("complete", { ...(await this.question(context.state.doc)), place: context.pos })
            .catch(() => []);
        const options = words.map(({ word, kind, detail }) => ({
            label: word,
            type: kind === "block" ? "namespace" : kind,
            detail,
            boost: kind === "keyword" ? -1 : 0,
        }));
        return { from: context.pos - typed.length, options };
    }

    private async describe(doc: Text, place: number): Promise<Tooltip | null> {
        const found = await this.engine.call("describe", { ...(await this.question(doc)), place }).catch(() => null);
        return (
            found && {
                pos: found.from,
                end: found.to,
                create: () => ({
                    dom: element("div", { className: "described" }, found.doc ?? "", element("pre", {}, found.code)),
                }),
            }
        );
    }
}

function diagnosticOf({ from, to, message, code, isWarning, fix }: Mark, doc: Text): Diagnostic {
    // A fix's places hold only for the text that it was made for.
    const apply = (view: EditorView): void => view.dispatch(view.state.doc.eq(doc) ? { changes: fix } : {});
    const actions = fix ? [{ name: "Fix", apply }] : [];
    return { from, to, message: `${message} [${code}]`, severity: isWarning ? "warning" : "error", actions };
}
