// What the page and the compiler say to each other. ModelDsl.Page/Bridge.cs is the other side.

/** A model's text, and what the user chose for it. */
export interface Work {
    name: string;
    text: string;
    variants: string[];
    /** Values that replace those of the text, as typed. */
    settings: Record<string, string>;
}

export interface Job extends Work {
    /** For a set of items, the file that replaces its table. */
    tables: Record<string, string>;
}

export interface Span {
    from: number;
    to: number;
}

export interface Mark extends Span {
    message: string;
    code: string;
    isWarning: boolean;
    fix?: Span & { insert: string };
}

export interface Parameter {
    name: string;
    doc: string | null;
    typed: string;
    value: number;
    low: number;
    high: number;
    step: number;
}

export interface Inputs {
    variants: { name: string; doc: string | null }[];
    sets: string[];
    /** Null if the model cannot be worked out. */
    parameters: Parameter[] | null;
}

export interface Pane {
    html: string;
}

export interface Optimum extends Pane {
    title: string;
    assurance: string;
    standing: "good" | "doubtful" | "bad";
    json: string;
}

export interface Download {
    file: string;
    warnings: string[];
    bytes: Uint8Array<ArrayBuffer>;
}

type Text = Pick<Work, "name" | "text">;
type Place = Text & { place: number };
type Format = Job & { format: string };

/** Each method's parameters and result. */
export interface Methods {
    models: [object, Text[]];
    decode: [{ bytes: Uint8Array }, string];
    marks: [Text, Mark[]];
    complete: [Place, { word: string; kind: string; detail: string }[]];
    describe: [Place, (Span & { doc: string | null; code: string }) | null];
    inputs: [Job, Inputs];
    optimum: [Job, Optimum];
    plots: [Job, Pane];
    formulas: [Job, Pane];
    claims: [Job, Pane];
    sweep: [Format & { vary: string[]; values: string[]; scenarios: string }, Download];
    report: [Format, Download];
    library: [Format, Download];
}

/** The tables and models that the user loaded, by name. */
export type Files = ReadonlyMap<string, Uint8Array>;

export interface Request {
    method: keyof Methods;
    parameters: object;
    /** Given when they have changed. */
    files?: Files;
}

export type Reply =
    | { isLoaded: true }
    | { progress: number }
    | { preview: string }
    | { result: unknown }
    | { error: string }
    | { crash: string };

/** The name of a worker that loads every library, and not only those that a first answer needs. */
export const wholeRuntime = "whole";
