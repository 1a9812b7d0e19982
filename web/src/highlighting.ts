// Highlights by the patterns of the VS Code extension's grammar, so that there is one list of words.
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import grammar from "../../editors/vscode/syntaxes/modeldsl.tmLanguage.json";

const tagOfScope: Record<string, string> = {
    comment: "comment",
    string: "string",
    "storage.type": "keyword",
    "keyword.control": "keyword",
    "keyword.operator": "operator",
    constant: "number",
    "support.function": "macroName",
};

const rules = grammar.patterns.map((pattern) => {
    const scope = pattern.name ?? pattern.captures["1"].name;
    const source = pattern.match ?? `${pattern.begin}.*?(?:${pattern.end}|$)`;
    return {
        form: new RegExp(source, "uy"),
        tag: Object.entries(tagOfScope).find(([start]) => scope.startsWith(start))?.[1] ?? null,
    };
});

interface State {
    /** The length of the declared name that follows a keyword. */
    declared: number;
}

function token(stream: StringStream, state: State): string | null {
    if (state.declared > 0) {
        stream.pos += state.declared;
        state.declared = 0;
        return "variableName.definition";
    }
    for (const { form, tag } of rules) {
        form.lastIndex = stream.pos;
        const found = form.exec(stream.string);
        if (found) {
            state.declared = tag === "keyword" ? (found[2]?.length ?? 0) : 0;
            stream.pos += found[0].length - state.declared;
            return tag;
        }
    }
    if (!stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u)) {
        stream.next();
    }
    return null;
}

const style = HighlightStyle.define([
    { tag: tags.comment, color: "#5f6b76", fontStyle: "italic" },
    { tag: tags.string, color: "#0a6640" },
    { tag: tags.keyword, color: "#7a2db5" },
    { tag: tags.number, color: "#a4410a" },
    { tag: tags.macroName, color: "#00609a" },
    { tag: tags.definition(tags.variableName), fontWeight: "bold" },
]);

export const highlighting: Extension = [
    StreamLanguage.define({
        token,
        startState: (): State => ({ declared: 0 }),
        languageData: { commentTokens: { line: "#" } },
    }),
    syntaxHighlighting(style),
];
