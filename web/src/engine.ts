import { wholeRuntime, type Files, type Methods, type Reply, type Request } from "./protocol";

/** A request ended because its engine was stopped. */
export class Stopped extends Error {}

interface Waiter {
    resolve(result: unknown): void;
    reject(fault: Error): void;
}

/**
 * The compiler in a worker, which starts when it is first asked. The compiler cannot be interrupted, so to stop it is to
 * end the worker; the next request starts another.
 */
export class Engine {
    /** Is told what share of a long job is done. */
    onProgress: (share: number) => void = () => {};

    /** Is shown the start of a long job's HTML. */
    onPreview: (html: string) => void = () => {};

    /** Whether its worker has the runtime. Until then, stopping it would only start the download again. */
    isLoaded = false;

    private worker: Worker | undefined;
    private isWhole = false;
    private sentFiles: Files | undefined;
    private waiting: Waiter[] = [];

    constructor(
        private readonly files: () => Files,
        private readonly needsWhole = false,
    ) {}

    call<Method extends keyof Methods>(method: Method, parameters: Methods[Method][0]): Promise<Methods[Method][1]> {
        const files = this.files();
        // A model may name a table that is not there, and the reader of tables is the one to say so.
        const readsTables = files.size > 0 || ("text" in parameters && /\bfrom\s*["“„]/.test(String(parameters.text)));
        const isWhole = this.needsWhole || readsTables;
        if (isWhole && !this.isWhole) {
            this.stop();
        }
        const worker = this.worker ?? this.start(isWhole);
        const request: Request = { method, parameters, files: files === this.sentFiles ? undefined : files };
        this.sentFiles = files;
        worker.postMessage(request);
        return new Promise((resolve, reject) => this.waiting.push({ resolve: resolve as Waiter["resolve"], reject }));
    }

    stop(cause: Error = new Stopped("Stopped.")): void {
        this.worker?.terminate();
        this.worker = undefined;
        this.isLoaded = false;
        this.sentFiles = undefined;
        this.waiting.splice(0).forEach((waiter) => waiter.reject(cause));
    }

    private start(isWhole: boolean): Worker {
        const worker = new Worker(new URL("worker.js", import.meta.url), {
            type: "module",
            name: isWhole ? wholeRuntime : "",
        });
        worker.addEventListener(
            "message",
            ({ data }: MessageEvent<Reply>) => worker === this.worker && this.receive(data),
        );
        worker.addEventListener(
            "error",
            () => worker === this.worker && this.stop(new Error("The compiler stopped, or could not be loaded.")),
        );
        this.isWhole = isWhole;
        return (this.worker = worker);
    }

    private receive(reply: Reply): void {
        if ("isLoaded" in reply) {
            this.isLoaded = true;
        } else if ("progress" in reply) {
            this.onProgress(reply.progress);
        } else if ("preview" in reply) {
            this.onPreview(reply.preview);
        } else if ("crash" in reply) {
            this.stop(new Error(reply.crash));
        } else if ("error" in reply) {
            this.waiting.shift()?.reject(new Error(reply.error));
        } else {
            this.waiting.shift()?.resolve(reply.result);
        }
    }
}
