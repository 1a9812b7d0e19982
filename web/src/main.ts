// The page. One session holds the text and the user's choices. The editor and the controls change it, the drafts keep
// it, and the results follow it. All of the compiler's work is in workers.
import starter from "../../src/ModelDsl.Cli/Commands/starter.model";
import { Activity } from "./activity";
import { Controls } from "./controls";
import { byId, element, notify, onFileChosen, saveFile } from "./dom";
import { Downloads } from "./downloads";
import { drafts, forget, keep, lastSession, newId, type Session } from "./drafts";
import { Editor } from "./editor";
import { Engine } from "./engine";
import { fragmentOf, isLink, sharedIn } from "./link";
import { Picker, plainWork } from "./picker";
import type { Files, Job, Work } from "./protocol";
import { Results } from "./results";
import { Tables } from "./tables";
import { Tabs } from "./tabs";
import firstModel from "../../models/teng2005.model";

const pauseAfterTyping = 500;
const mostModelBytes = 1 << 20;

let session: Session = { id: undefined, work: plainWork("teng2005.model", firstModel), tab: "" };

const job = (): Job => ({ ...session.work, tables: tables.replaced });
const files = (): Files => tables.files;

const activity = new Activity();
const tables = new Tables(() => {
    editor.recheck();
    results.update();
});
const downloads = new Downloads(job, tables, activity);
const picker = new Picker((work, id) => openOwn(work, id));
const tabs = new Tabs(() => {
    session.tab = tabs.current;
    store();
    results.showPane();
});
const controls = new Controls((choices, isTyping) => {
    change(choices);
    results.update(isTyping ? pauseAfterTyping : 0);
});
const results = new Results(
    {
        files,
        job,
        tab: () => tabs.current,
        showInputs: (inputs) => {
            session.work = { ...session.work, ...controls.show(inputs) };
            tables.show(inputs.sets);
            downloads.show(inputs.parameters ?? []);
        },
    },
    activity,
);
const language = new Engine(files);
const editor = new Editor(byId("editor", HTMLElement), language, results.firstAnswer, (text) => {
    const isNew = session.id === undefined;
    session.id ??= newId();
    change({ text });
    if (isNew) {
        picker.show(session);
    }
    results.update(pauseAfterTyping);
});

function store(): void {
    if (!keep(session) && session.id !== undefined) {
        notify("This browser is not keeping your draft. Use Save before you leave.");
    }
}

// Once it differs from the link, a reload must bring back the work and not the link.
function change(changed: Partial<Work>): void {
    session.work = { ...session.work, ...changed };
    dropLink();
    store();
}

function dropLink(): void {
    if (location.hash !== "") {
        history.replaceState(null, "", location.pathname + location.search);
    }
}

function open(next: Session): void {
    session = next;
    editor.open(next.work.name, next.work.text);
    controls.open(next.work);
    tabs.show(next.tab);
    tables.reset();
    picker.show(next);
    results.clear();
    results.update();
}

function openOwn(work: Work, id: string | undefined): void {
    notify();
    open({ id, work, tab: tabs.current });
    change({});
}

async function openLink(): Promise<boolean> {
    try {
        open({ id: undefined, ...(await sharedIn(location.hash)) });
        notify(
            drafts().length > 0 ? "This model came from a link. Your drafts are unchanged, in the list of models." : "",
        );
        return true;
    } catch {
        notify("This link is damaged or cut short, so its model cannot be opened.");
        return false;
    }
}

async function openFile(file: File): Promise<void> {
    if (file.size > mostModelBytes) {
        throw new Error("a model is at most 1 MiB.");
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const asUtf8 = new TextDecoder().decode(bytes);
    const text = /[\0\uFFFD]/.test(asUtf8) ? await downloads.engine.call("decode", { bytes }) : asUtf8;
    openOwn(plainWork(file.name, text.replace(/\r\n?/g, "\n")), undefined);
}

async function share(): Promise<void> {
    history.replaceState(null, "", await fragmentOf({ work: session.work, tab: tabs.current }));
    const link = element("input", { type: "text", readOnly: true, value: location.href, ariaLabel: "The link" });
    const isCopied = await navigator.clipboard?.writeText(location.href).then(
        () => true,
        () => false,
    );
    const caveat = tables.files.size > 0 ? " It does not hold the files that you loaded." : "";
    notify(`${isCopied ? "The link is copied." : "Copy this link."}${caveat} `, link);
    link.select();
}

function deleteDraft(): void {
    if (session.id !== undefined && confirm(`Delete your draft of ${session.work.name}?`)) {
        forget(session.id);
        const [newest] = drafts();
        openOwn(newest?.work ?? plainWork("teng2005.model", firstModel), newest?.id);
    }
}

const save = (): void => saveFile(session.work.name, session.work.text);
const onClick = (id: string, act: () => unknown): void => byId(id, HTMLElement).addEventListener("click", act);

onClick("new", () => openOwn(plainWork("mine.model", starter), undefined));
onClick("save", save);
onClick("share", share);
onClick("delete", deleteDraft);
onClick("json", () => results.optimum && saveFile("optimum.json", results.optimum.json));
onFileChosen(byId("open", HTMLElement), ".model,.txt", openFile);
onFileChosen(byId("add-file", HTMLElement), ".model,.csv,.tsv,.txt,.xlsx", async (file) => {
    await tables.add(file);
    notify(`The model can now name ${file.name}.`);
    editor.recheck();
    results.update();
});
addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") {
        event.preventDefault();
        save();
    }
});
addEventListener("hashchange", () => isLink(location.hash) && openLink());
// Another tab has written this draft, so this one goes on in a draft of its own.
addEventListener("storage", ({ key, newValue }) => {
    if (key === session.id && !newValue?.includes(JSON.stringify(session.work.text))) {
        session.id = newId();
        store();
    }
    picker.show(session);
});

if (!isLink(location.hash) || !(await openLink())) {
    const [newest] = drafts();
    open(lastSession() ?? (newest ? { id: newest.id, work: newest.work, tab: "" } : session));
}
await results.firstAnswer;
picker.bundled = (await language.call("models", {}).catch(() => [])).map(({ name, text }) => plainWork(name, text));
picker.show(session);
