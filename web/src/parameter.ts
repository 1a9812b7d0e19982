import { element } from "./dom";
import type { Parameter } from "./protocol";

const sliderDigits = 12;

/** Is told the text that replaces the model's value, or undefined if none does. */
type OnSet = (setting: string | undefined, isTyping: boolean) => void;

/** One parameter's slider and box. Every keystroke counts at once, so the box never shows a value that is not in use. */
export class ParameterRow {
    readonly row: HTMLElement;

    private readonly label = element("span");
    private readonly slider: HTMLInputElement;
    private readonly box: HTMLInputElement;
    private setting: string | undefined;

    constructor(
        private parameter: Parameter,
        private readonly onSet: OnSet,
    ) {
        this.slider = element("input", { type: "range", ariaLabel: `${parameter.name} slider` });
        this.box = element("input", { type: "text", ariaLabel: `${parameter.name} value`, spellcheck: false });
        this.row = element("div", { className: "parameter" }, this.label, this.slider, this.box);
        this.slider.addEventListener("input", () => {
            this.box.value = `${Number(this.slider.valueAsNumber.toPrecision(sliderDigits))}`;
            this.read(false);
        });
        this.box.addEventListener("input", () => this.read(true));
        this.box.addEventListener("blur", () => this.writeBox());
    }

    show(parameter: Parameter, setting: string | undefined): void {
        const { name, doc, typed, low, high, step } = parameter;
        this.parameter = parameter;
        this.setting = setting;
        this.label.title = doc ?? "";
        this.label.replaceChildren(element("b", {}, name), ` ${doc ?? ""}`);
        Object.assign(this.slider, { min: `${low}`, max: `${high}`, step: `${step}` });
        this.box.placeholder = typed;
        const isCleared = setting === undefined && this.box.value === "" && document.activeElement === this.box;
        if (!isCleared) {
            this.writeBox();
        }
        this.placeSlider();
    }

    private read(isTyping: boolean): void {
        const text = this.box.value.trim();
        this.setting = text === "" || text === this.parameter.typed ? undefined : text;
        this.placeSlider();
        this.onSet(this.setting, isTyping);
    }

    private writeBox(): void {
        const text = this.setting ?? this.parameter.typed;
        if (this.box.value.trim() === text) {
            return;
        }
        this.box.value = text;
        // Someone who is about to type means to replace the value, not to add to it.
        if (document.activeElement === this.box) {
            this.box.select();
        }
    }

    private placeSlider(): void {
        this.row.classList.toggle("changed", this.setting !== undefined);
        const number = this.setting === undefined ? this.parameter.value : Number(this.setting);
        if (Number.isFinite(number)) {
            this.slider.value = `${number}`;
        }
    }
}
