// A model in a link's fragment, which a browser sends to no server: JSON, deflated, in base64url.
import type { Work } from "./protocol";

export interface Shared {
    work: Work;
    tab: string;
}

const prefix = "#model=";
// Far above the largest model that the compiler takes.
const mostBytes = 8 << 20;

export const isLink = (fragment: string): boolean => fragment.startsWith(prefix);

export async function fragmentOf({ work, tab }: Shared): Promise<string> {
    const packed = new Blob([JSON.stringify({ ...work, tab })]).stream().pipeThrough(new CompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** It throws if the link is damaged; the format has a checksum. */
export async function sharedIn(fragment: string): Promise<Shared> {
    const base64 = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    let length = 0;
    const limit = new TransformStream<Uint8Array, Uint8Array>({
        transform: (chunk, out) =>
            (length += chunk.length) > mostBytes ? out.error(new Error("too long")) : out.enqueue(chunk),
    });
    const found = await new Response(
        new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).json();
    return { work: workIn(found), tab: String(found.tab) };
}

/** Checks the shape of what came from a link or from storage. */
export function workIn(found: Partial<Record<keyof Work, unknown>>): Work {
    const { name, text, variants, settings } = found;
    const areTexts = (values: unknown[]): boolean => values.every((value) => typeof value === "string");
    if (
        !Array.isArray(variants) ||
        !(settings instanceof Object) ||
        !areTexts([name, text, ...variants, ...Object.values(settings)])
    ) {
        throw new Error("not a model");
    }
    return { name, text: (text as string).replace(/\r\n?/g, "\n"), variants, settings } as Work;
}
