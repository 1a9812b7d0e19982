import type { Activity } from "./activity";
import { byId, element } from "./dom";
import { Engine, Stopped } from "./engine";
import { Lane } from "./lane";
import type { Files, Inputs, Job, Optimum } from "./protocol";

const panes = {
    plots: { doing: "Drawing…", empty: "There is nothing to plot." },
    formulas: { doing: "Working out the formulas…", empty: "There are no formulas to show." },
    claims: { doing: "Checking the claims…", empty: "This model has no claims." },
};
type PaneName = keyof typeof panes;

const paneOfTab = new Map<string, PaneName>([
    ["optimum", "plots"],
    ["formulas", "formulas"],
    ["claims", "claims"],
]);

// While a slider is dragged, only the optimum follows it.
const pauseBeforePane = 150;

/** What the results need of the rest of the page. */
export interface Source {
    files(): Files;
    job(): Job;
    tab(): string;
    /** May change the job, by dropping choices that no longer apply. */
    showInputs(inputs: Inputs): void;
}

/**
 * The optimum, and the pane of the open tab. Each has a worker of its own, so that a slow check never holds up a slider.
 * Whatever was worked out for another text or other values is greyed until it is replaced.
 */
export class Results {
    /** Settles when the first answer, or the first error, is shown. */
    readonly firstAnswer: Promise<void>;
    readonly solving: Lane;
    optimum: Optimum | undefined;

    private readonly drawing: Lane;
    private readonly fresh = new Set<PaneName>();
    private readonly faults = byId("faults", HTMLElement);
    private readonly saveOptimum = byId("json", HTMLButtonElement);
    private announce: () => void = () => {};
    private timer: ReturnType<typeof setTimeout> | undefined;

    constructor(
        private readonly source: Source,
        activity: Activity,
    ) {
        this.solving = new Lane(new Engine(source.files), activity, (fault) =>
            this.showFault(this.faults, fault, () => this.update()),
        );
        this.drawing = new Lane(new Engine(source.files), activity, (fault) => this.showPaneFault(fault));
        this.firstAnswer = new Promise((resolve) => (this.announce = resolve));
    }

    /** Greys what is shown, and works it out again after so many milliseconds. */
    update(pause = 0): void {
        this.optimum = undefined;
        this.saveOptimum.disabled = true;
        this.fresh.clear();
        this.solving.outdate();
        this.drawing.outdate();
        document.querySelectorAll(".result").forEach((result) => result.classList.add("stale"));
        this.after(pause, () => this.solving.run("Solving…", (isOutdated) => this.solve(isOutdated)));
    }

    /** Empties what is shown, for another model. */
    clear(): void {
        document.querySelectorAll(".result").forEach((result) => result.replaceChildren());
        this.faults.replaceChildren();
    }

    /** Fills the open tab's pane, unless that is up to date. */
    showPane(): void {
        const name = paneOfTab.get(this.source.tab());
        if (name === undefined || this.optimum === undefined || this.fresh.has(name)) {
            return;
        }
        this.drawing.run(panes[name].doing, async (isOutdated) => {
            this.drawing.engine.onPreview = (html) =>
                isOutdated() || fill(name, `${html}<p class="hint">${panes[name].doing}</p>`, true);
            const { html } = await this.drawing.engine.call(name, this.source.job());
            if (!isOutdated()) {
                this.fresh.add(name);
                fill(name, html || `<p>${panes[name].empty}</p>`);
            }
        });
    }

    private after(pause: number, job: () => void): void {
        clearTimeout(this.timer);
        this.timer = setTimeout(job, pause);
    }

    private async solve(isOutdated: () => boolean): Promise<void> {
        const inputs = await this.solving.engine.call("inputs", this.source.job());
        if (isOutdated()) {
            return;
        }
        this.source.showInputs(inputs);
        const job = this.source.job();
        const optimum = await this.solving.engine.call("optimum", job);
        if (isOutdated()) {
            return;
        }
        this.optimum = optimum;
        this.saveOptimum.disabled = false;
        this.faults.replaceChildren();
        const summary = byId("summary", HTMLElement);
        summary.replaceChildren(
            element("h2", {}, optimum.title),
            element("div", { className: "hint" }, choicesOf(job)),
            element("p", { className: optimum.standing }, optimum.assurance),
        );
        summary.classList.remove("stale");
        fill("optimum", optimum.html);
        this.announce();
        this.after(pauseBeforePane, () => this.showPane());
    }

    private showPaneFault(fault: Error): void {
        const name = paneOfTab.get(this.source.tab());
        if (name !== undefined && !this.fresh.has(name)) {
            const pane = byId(name, HTMLElement);
            pane.ariaBusy = "false";
            pane.classList.remove("stale");
            this.showFault(pane, fault, () => this.showPane());
        }
    }

    private showFault(place: HTMLElement, fault: Error, again: () => void): void {
        const retry = fault instanceof Stopped ? [element("button", { onclick: again }, "Run again")] : [];
        place.replaceChildren(element("pre", { className: "fault" }, fault.message), ...retry);
        this.announce();
    }
}

// The controls may be scrolled out of sight, so an answer says what it does not take from the text.
function choicesOf({ variants, settings, tables }: Job): string {
    const choices = [
        ...variants.map((name) => `the variant ${name}`),
        ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`),
        ...Object.values(tables).map((file) => `the table ${file}`),
    ];
    return choices.length > 0 ? `With ${choices.join(", ")}.` : "";
}

// The compiler writes this HTML, and escapes the user's text in it. Each pane numbers its own parts, so links between
// them would go astray.
function fill(id: string, html: string, isPartial = false): void {
    const pane = byId(id, HTMLElement);
    pane.innerHTML = html;
    pane.querySelectorAll("a").forEach((link) => link.replaceWith(...link.childNodes));
    pane.ariaBusy = `${isPartial}`;
    pane.classList.remove("stale");
}
