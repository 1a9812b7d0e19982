import type { Activity } from "./activity";
import { byId, element, onFileChosen, saveFile } from "./dom";
import { Engine } from "./engine";
import { Lane } from "./lane";
import type { Download, Job, Parameter } from "./protocol";
import type { Tables } from "./tables";

/** The forms that make a sweep, a report or a library, in a worker that has every library. */
export class Downloads {
    readonly engine: Engine;

    private readonly lane: Lane;
    private readonly outcome = byId("downloaded", HTMLElement);
    private scenarios = "";

    constructor(job: () => Job, tables: Tables, activity: Activity) {
        this.engine = new Engine(() => tables.files, true);
        this.lane = new Lane(this.engine, activity, (fault) =>
            this.outcome.replaceChildren(element("pre", { className: "fault" }, fault.message)),
        );

        this.onSubmit("report", (format) => this.engine.call("report", { ...job(), format }));
        this.onSubmit("library", (format) => this.engine.call("library", { ...job(), format }));
        this.onSubmit("sweep", (format, form) => {
            const names = form.getAll("vary").map(String);
            const values = form
                .getAll("values")
                .map(String)
                .filter((_, k) => names[k] !== "");
            return this.engine.call("sweep", {
                ...job(),
                format,
                vary: names.filter((name) => name !== ""),
                values,
                scenarios: this.scenarios,
            });
        });

        onFileChosen(byId("load-scenarios", HTMLElement), ".csv,.tsv,.txt,.xlsx", async (file) => {
            await tables.add(file);
            this.useScenarios(file.name);
        });
        byId("drop-scenarios", HTMLElement).addEventListener("click", () => this.useScenarios(""));
    }

    /** Offers these to vary. */
    show(parameters: Parameter[]): void {
        for (const list of byId("sweep", HTMLElement).querySelectorAll<HTMLSelectElement>("select[name=vary]")) {
            const chosen = list.value;
            list.replaceChildren(
                new Option("nothing", ""),
                ...parameters.map(({ name }) => new Option(name, name, false, name === chosen)),
            );
        }
    }

    private useScenarios(name: string): void {
        this.scenarios = name;
        const drop = byId("drop-scenarios", HTMLElement);
        drop.hidden = name === "";
        drop.textContent = `Stop using ${name}`;
    }

    private onSubmit(id: string, make: (format: string, form: FormData) => Promise<Download>): void {
        const form = byId(id, HTMLFormElement);
        form.addEventListener("submit", (event) => {
            event.preventDefault();
            const fields = new FormData(form);
            this.outcome.replaceChildren();
            this.lane.run(`Making the ${id}…`, async () => {
                const { file, bytes, warnings } = await make(String(fields.get("format")), fields);
                saveFile(file, bytes);
                const lines = [`${file} is ready.`, ...warnings.map((warning) => `Warning: ${warning}`)];
                this.outcome.replaceChildren(...lines.map((line) => element("p", {}, line)));
            });
        });
    }
}
