import { byId, element, onFileChosen } from "./dom";
import type { Files } from "./protocol";

const mostBytes = 64 << 20;

/** The files that a model can name, and the tables that replace its sets of items. They last until the page is closed. */
export class Tables {
    /** A new map after each change, which is how an engine knows to take it again. */
    files: Files = new Map();
    replaced: Record<string, string> = {};

    private sets: string[] = [];
    private readonly list = byId("sets", HTMLElement);

    constructor(private readonly onChange: () => void) {}

    async add(file: File): Promise<void> {
        if (file.size > mostBytes) {
            throw new Error(`it is larger than ${mostBytes >> 20} MiB.`);
        }
        this.files = new Map([...this.files, [file.name, new Uint8Array(await file.arrayBuffer())]]);
    }

    /** For another model. */
    reset(): void {
        this.replaced = {};
        this.show([]);
    }

    show(sets: string[]): void {
        if (sets.join() !== this.sets.join()) {
            this.sets = sets;
            this.replaced = Object.fromEntries(Object.entries(this.replaced).filter(([set]) => sets.includes(set)));
            this.list.replaceChildren(...sets.map((set) => this.row(set)));
        }
    }

    private row(set: string): HTMLElement {
        const load = element("button", {}, `Load a table of ${set}…`);
        const remove = element("button", { hidden: true });
        const use = (name: string | undefined): void => {
            const others = Object.entries(this.replaced).filter(([other]) => other !== set);
            this.replaced = Object.fromEntries(name === undefined ? others : [...others, [set, name]]);
            remove.hidden = name === undefined;
            remove.textContent = `Stop using ${name}`;
            this.onChange();
        };
        onFileChosen(load, ".csv,.tsv,.txt,.xlsx", async (file) => {
            await this.add(file);
            use(file.name);
        });
        remove.addEventListener("click", () => use(undefined));
        return element("p", {}, load, " ", remove);
    }
}
