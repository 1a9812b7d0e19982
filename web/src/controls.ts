import { byId, element } from "./dom";
import type { Inputs, Parameter, Work } from "./protocol";

type Choices = Pick<Work, "variants" | "settings">;

const sliderDigits = 12;

/** The variants' boxes and the parameters' sliders. */
export class Controls {
    private choices: Choices = { variants: [], settings: {} };
    private shownVariants = "";
    private shownParameters: Parameter[] | undefined;
    private readonly variants = byId("variants", HTMLElement);
    private readonly parameters = byId("parameters", HTMLElement);
    private readonly reset = byId("reset", HTMLButtonElement);

    constructor(private readonly onChange: (choices: Choices) => void) {
        this.reset.addEventListener("click", () => {
            this.change({ settings: {} });
            this.showParameters(this.shownParameters ?? []);
        });
    }

    open({ variants, settings }: Choices): void {
        this.choices = { variants, settings };
        this.shownVariants = "";
        this.shownParameters = undefined;
        this.variants.replaceChildren();
        this.parameters.replaceChildren();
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
        if (parameters && JSON.stringify(parameters) !== JSON.stringify(this.shownParameters)) {
            // A value that was just typed into the text, or set by a variant, beats the slider's.
            const typedIn = (list: Parameter[], name: string): string | undefined =>
                list.find((one) => one.name === name)?.typed;
            const earlier = this.shownParameters ?? parameters;
            const stays = (name: string): boolean =>
                typedIn(parameters, name) !== undefined && typedIn(parameters, name) === typedIn(earlier, name);
            this.choices.settings = Object.fromEntries(
                Object.entries(this.choices.settings).filter(([name]) => stays(name)),
            );
            this.showParameters(parameters);
        }
        return { ...this.choices };
    }

    private change(changed: Partial<Choices>): void {
        this.choices = { ...this.choices, ...changed };
        this.reset.disabled = Object.keys(this.choices.settings).length === 0;
        this.onChange({ ...this.choices });
    }

    private showParameters(parameters: Parameter[]): void {
        this.shownParameters = parameters;
        this.parameters.replaceChildren(...parameters.map((parameter) => this.slider(parameter)));
        this.reset.disabled = Object.keys(this.choices.settings).length === 0;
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

    private slider({ name, doc, typed, value, low, high, step }: Parameter): HTMLElement {
        const given = Object.hasOwn(this.choices.settings, name) ? this.choices.settings[name] : undefined;
        const slider = element("input", {
            type: "range",
            min: `${low}`,
            max: `${high}`,
            step: `${step}`,
            ariaLabel: `${name} slider`,
        });
        const box = element("input", {
            type: "text",
            value: given ?? typed,
            ariaLabel: `${name} value`,
            spellcheck: false,
        });
        const row = element(
            "div",
            { className: "parameter" },
            element("span", { title: doc ?? "" }, element("b", {}, name), ` ${doc ?? ""}`),
            slider,
            box,
        );
        const place = (text: string): void => {
            row.classList.toggle("changed", text !== typed);
            const number = text === typed ? value : Number(text);
            slider.value = Number.isFinite(number) ? `${number}` : slider.value;
        };
        const set = (text: string): void => {
            const others = Object.entries(this.choices.settings).filter(([other]) => other !== name);
            box.value = text;
            place(text);
            this.change({ settings: Object.fromEntries(text === typed ? others : [...others, [name, text]]) });
        };
        place(box.value);
        slider.addEventListener("input", () => set(`${Number(slider.valueAsNumber.toPrecision(sliderDigits))}`));
        box.addEventListener("change", () => set(box.value.trim() || typed));
        return row;
    }
}
