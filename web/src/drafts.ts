// The user's drafts, in the browser's storage. Editing a bundled model, a file or a link starts a new draft, so none
// ever overwrites another.
import { workIn } from "./link";
import type { Work } from "./protocol";

export interface Draft {
    id: string;
    work: Work;
    savedAt: number;
}

/** What a tab shows; `id` is that of its draft, if it has been edited. */
export interface Session {
    id: string | undefined;
    work: Work;
    tab: string;
}

const draftPrefix = "modeldsl.draft.";
const sessionKey = "modeldsl.session";

export const newId = (): string => draftPrefix + crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The newest first. */
export function drafts(): Draft[] {
    const ids = attempt(() => Object.keys(localStorage))?.filter((key) => key.startsWith(draftPrefix)) ?? [];
    return ids.flatMap((id) => draftOf(id) ?? []).sort((one, other) => other.savedAt - one.savedAt);
}

/** What this tab showed before a reload. If another tab has changed its draft since, the next edit starts a new one. */
export function lastSession(): Session | undefined {
    return attempt(() => {
        const found = JSON.parse(sessionStorage.getItem(sessionKey) ?? "");
        const work = workIn(found.work);
        return { id: draftOf(found.id)?.work.text === work.text ? found.id : undefined, work, tab: String(found.tab) };
    });
}

/** False if the browser would not keep it. */
export function keep(session: Session): boolean {
    const kept = attempt(() => {
        if (session.id !== undefined) {
            localStorage.setItem(session.id, JSON.stringify({ work: session.work, savedAt: Date.now() }));
        }
        sessionStorage.setItem(sessionKey, JSON.stringify(session));
        return true;
    });
    return kept ?? false;
}

export function forget(id: string): void {
    attempt(() => localStorage.removeItem(id));
}

export function draftOf(id: string): Draft | undefined {
    return attempt(() => {
        const found = JSON.parse(localStorage.getItem(id) ?? "");
        return { id, work: workIn(found.work), savedAt: Number(found.savedAt) };
    });
}

// Storage may be full or switched off, and what it holds may not be ours.
function attempt<Result>(job: () => Result): Result | undefined {
    try {
        return job();
    } catch {
        return undefined;
    }
}
