export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) {
        throw new Error(`The page has no ${id}.`);
    }
    return found;
}

/** A new element. Text among its children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]> = {},
    ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

/** Says something that concerns the page as a whole; nothing, to clear it. */
export function notify(...parts: (Node | string)[]): void {
    byId("notice", HTMLElement).replaceChildren(...parts);
}

export function saveFile(name: string, content: BlobPart): void {
    const keptFor = 60_000;
    // As plain bytes, so that no browser shows the file as a page of this site.
    const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), keptFor);
}

/** Asks for a file when a button is pressed. */
export function onFileChosen(button: HTMLElement, accept: string, use: (file: File) => Promise<void>): void {
    button.addEventListener("click", () => {
        const input = element("input", { type: "file", accept });
        input.addEventListener("change", () => {
            const file = input.files?.[0];
            if (file) {
                use(file).catch((fault: Error) => notify(`${file.name} could not be read: ${fault.message}`));
            }
        });
        input.click();
    });
}
