import { Stopped, type Engine } from "./engine";
import type { Activity } from "./activity";

// An outdated job gets so many milliseconds to finish, since a new worker starts cold.
const grace = 1200;

/** A job, which must show nothing once `isOutdated` says so. */
type Task = (isOutdated: () => boolean) => Promise<void>;

/** Runs one job at a time on an engine. A newer job replaces any that waits, and soon the one that runs. */
export class Lane {
    private next: { label: string; task: Task } | undefined;
    private version = 0;
    private isRunning = false;
    private deadline: ReturnType<typeof setInterval> | undefined;

    constructor(
        readonly engine: Engine,
        private readonly activity: Activity,
        private readonly onFault: (fault: Error) => void,
    ) {
        engine.onProgress = (share) => activity.progress(this, share);
    }

    run(label: string, task: Task): void {
        this.outdate();
        this.next = { label, task };
        if (!this.isRunning) {
            void this.drain();
        }
    }

    /** What is running or waiting is no longer wanted. */
    outdate(): void {
        this.version++;
        this.next = undefined;
        if (this.isRunning) {
            this.deadline ??= setInterval(() => this.engine.isLoaded && this.engine.stop(), grace);
        }
    }

    stop(): void {
        this.outdate();
        this.engine.stop();
        this.onFault(new Stopped("Stopped."));
    }

    private async drain(): Promise<void> {
        this.isRunning = true;
        while (this.next) {
            const { label, task } = this.next;
            const version = this.version;
            const isOutdated = (): boolean => version !== this.version;
            this.next = undefined;
            this.activity.begin(this, label);
            await task(isOutdated).catch((fault: Error) => isOutdated() || this.onFault(fault));
            clearInterval(this.deadline);
            this.deadline = undefined;
        }
        this.isRunning = false;
        this.activity.end(this);
    }
}
