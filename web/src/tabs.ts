import { byId } from "./dom";

/** The tabs over the results. The arrow keys move between them. */
export class Tabs {
    private readonly buttons = [...byId("tabs", HTMLElement).querySelectorAll("button")];
    current = "";

    constructor(onChoose: () => void) {
        this.buttons.forEach((button, place) => {
            button.addEventListener("click", () => {
                this.show(button.value);
                onChoose();
            });
            button.addEventListener("keydown", ({ key }) => {
                const count = this.buttons.length;
                const moves: Record<string, number> = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 };
                const next = this.buttons[((moves[key] ?? NaN) + count) % count];
                next?.focus();
                next?.click();
            });
        });
    }

    /** Shows the tab of this name, or else the first. */
    show(name: string): void {
        const chosen = this.buttons.find((button) => button.value === name) ?? this.buttons[0];
        this.current = chosen?.value ?? "";
        for (const button of this.buttons) {
            button.ariaSelected = `${button === chosen}`;
            button.tabIndex = button === chosen ? 0 : -1;
            byId(`${button.value}-panel`, HTMLElement).hidden = button !== chosen;
        }
    }
}
