import { byId } from "./dom";

interface Stoppable {
    stop(): void;
}

/** The line that says what is running, with its progress bar and its Stop button. */
export class Activity {
    private readonly running = new Map<Stoppable, string>();
    private readonly words = byId("doing", HTMLElement);
    private readonly bar = byId("progress", HTMLProgressElement);
    private readonly button = byId("stop", HTMLButtonElement);

    constructor() {
        this.button.addEventListener("click", () => [...this.running.keys()].forEach((job) => job.stop()));
    }

    begin(job: Stoppable, label: string): void {
        this.running.set(job, label);
        this.show();
    }

    progress(job: Stoppable, share: number): void {
        if (this.running.has(job) && Number.isFinite(share)) {
            this.bar.value = share;
        }
    }

    end(job: Stoppable): void {
        this.running.delete(job);
        this.show();
    }

    private show(): void {
        const isIdle = this.running.size === 0;
        this.words.textContent = [...this.running.values()].join(" ");
        this.bar.removeAttribute("value");
        this.bar.hidden = isIdle;
        this.button.disabled = isIdle;
    }
}
