import { byId, element } from "./dom";
import { draftOf, drafts, type Session } from "./drafts";
import type { Work } from "./protocol";

export const plainWork = (name: string, text: string): Work => ({ name, text, variants: [], settings: {} });

/** The list of the user's drafts and the bundled models. */
export class Picker {
    bundled: Work[] = [];

    private readonly list = byId("models", HTMLSelectElement);

    constructor(onChoose: (work: Work, id: string | undefined) => void) {
        this.list.addEventListener("change", () => {
            const draft = draftOf(this.list.value);
            const work = draft?.work ?? this.bundled.find((model) => model.name === this.list.value);
            if (work) {
                onChoose(work, draft?.id);
            }
        });
    }

    show({ id, work }: Session): void {
        const when = (time: number): string =>
            new Date(time).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" });
        const own = drafts().map((draft) => new Option(`${draft.work.name}, ${when(draft.savedAt)}`, draft.id));
        const isBundled = this.bundled.some((model) => model.name === work.name && model.text === work.text);
        const chosen = own.some((option) => option.value === id) ? id : isBundled ? work.name : undefined;
        this.list.replaceChildren(
            ...(chosen === undefined ? [new Option(work.name, "")] : []),
            ...(own.length > 0 ? [element("optgroup", { label: "Your drafts" }, ...own)] : []),
            element("optgroup", { label: "Bundled models" }, ...this.bundled.map(({ name }) => new Option(name, name))),
        );
        this.list.value = chosen ?? "";
        byId("delete", HTMLButtonElement).disabled = id === undefined;
    }
}
