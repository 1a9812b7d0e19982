import { byId, element } from "./dom";
import { ParameterRow } from "./parameter";
import type { Inputs, Parameter, Work } from "./protocol";

type Choices = Pick<Work, "variants" | "settings">;

/** The variants' boxes and the parameters' sliders. As with --set, a value given here beats the text's and a variant's. */
export class Controls {
    private choices: Choices = { variants: [], settings: {} };
    private shownVariants = "";
    private shownParameters: Parameter[] = [];
    private readonly rows = new Map<string, ParameterRow>();
    private readonly variants = byId("variants", HTMLElement);
    private readonly parameters = byId("parameters", HTMLElement);
    private readonly reset = byId("reset", HTMLButtonElement);

    constructor(private readonly onChange: (choices: Choices, isTyping: boolean) => void) {
        this.reset.addEventListener("click", () => {
            this.change({ settings: {} });
            this.showParameters(this.shownParameters);
        });
    }

    open({ variants, settings }: Choices): void {
        this.choices = { variants, settings };
        this.shownVariants = "";
        this.variants.replaceChildren();
        this.showParameters([]);
    }

    /** Shows a model's inputs, and returns the choices that still apply to it. */
    show({ variants, parameters }: Inputs): Choices {
        const known = variants.map((variant) => variant.name);
        this.choices.variants = this.choices.variants.filter((name) => known.includes(name));
        // Controls that have not changed stay, and so keep the focus.
        if (JSON.stringify(variants) !== this.shownVariants) {
            this.shownVariants = JSON.stringify(variants);
            this.variants.replaceChildren(...variants.map(({ name, doc }) => this.variantBox(name, doc)));
        }
        if (parameters) {
            const names = parameters.map((parameter) => parameter.name);
            const settings = Object.entries(this.choices.settings).filter(([name]) => names.includes(name));
            this.choices.settings = Object.fromEntries(settings);
            this.showParameters(parameters);
        }
        return { ...this.choices };
    }

    private change(changed: Partial<Choices>, isTyping = false): void {
        this.choices = { ...this.choices, ...changed };
        this.reset.disabled = Object.keys(this.choices.settings).length === 0;
        this.onChange({ ...this.choices }, isTyping);
    }

    private showParameters(parameters: Parameter[]): void {
        this.shownParameters = parameters;
        for (const [name, { row }] of this.rows) {
            if (!parameters.some((parameter) => parameter.name === name)) {
                this.rows.delete(name);
                row.remove();
            }
        }
        const settings = new Map(Object.entries(this.choices.settings));
        parameters.forEach((parameter, place) => {
            const shown = this.rows.get(parameter.name) ?? this.addRow(parameter);
            shown.show(parameter, settings.get(parameter.name));
            // A row that is moved loses the focus.
            const present = this.parameters.children.item(place);
            if (present !== shown.row) {
                this.parameters.insertBefore(shown.row, present);
            }
        });
        this.reset.disabled = settings.size === 0;
    }

    private addRow(parameter: Parameter): ParameterRow {
        const { name } = parameter;
        const added = new ParameterRow(parameter, (setting, isTyping) => {
            const others = Object.entries(this.choices.settings).filter(([other]) => other !== name);
            const settings = Object.fromEntries(setting === undefined ? others : [...others, [name, setting]]);
            this.change({ settings }, isTyping);
        });
        this.rows.set(name, added);
        return added;
    }

    // Variants apply in the order in which they were ticked.
    private variantBox(name: string, doc: string | null): HTMLElement {
        const box = element("input", { type: "checkbox", checked: this.choices.variants.includes(name) });
        box.addEventListener("change", () => {
            const others = this.choices.variants.filter((other) => other !== name);
            this.change({ variants: box.checked ? [...others, name] : others });
        });
        return element("label", { title: doc ?? "" }, box, ` ${name}`);
    }
}
