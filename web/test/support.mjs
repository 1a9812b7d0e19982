// Serves the built site on loopback, and drives it in the Chromium on the path. MODELDSL names the command to compare with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { chromium } from "playwright-core";
import sirv from "sirv";

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const command = process.env.MODELDSL ?? inRepository("src/ModelDsl.Cli/bin/Debug/net10.0/modeldsl");

/** The size of each file as it was sent. Only gzip is offered, as on the plainest of hosts. */
export const sent = new Map();
const files = sirv(inRepository("artifacts/page"), { gzip: true, etag: true });
const server = createServer((request, response) => {
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status, headers) => {
        sent.set(request.url, headers?.["Content-Length"] ?? sent.get(request.url) ?? 0);
        return writeHead(status, headers);
    };
    // Below a folder, as on a project's site.
    request.url = request.url.replace(/^\/folder/, "");
    files(request, response);
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
export const site = `http://127.0.0.1:${server.address().port}/folder/`;

const browser = await chromium.launch({
    executablePath: process.env.PATH.split(delimiter)
        .map((folder) => join(folder, "chromium"))
        .find(existsSync),
    args: ["--disable-gpu", "--disable-quic"],
});
after(async () => {
    await browser.close();
    server.close();
});

/** Opens the page for one test, which fails if the page logs an error, breaks its policy or asks another site. */
export async function visit(test, fragment = "", viewport = { width: 1400, height: 900 }) {
    const context = await browser.newContext({ viewport });
    context.setDefaultTimeout(300_000);
    const complaints = [];
    context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    context.on("weberror", (fault) => complaints.push(fault.error().message));
    context.on("request", (request) => request.url().startsWith(site) || complaints.push(request.url()));
    test.after(async () => {
        await context.close();
        assert.deepEqual(complaints, []);
    });
    const page = await context.newPage();
    await page.goto(site + fragment);
    return page;
}

/** The text of a result, once it is up to date. */
export const fresh = (page, id) => page.locator(`#${id}:not(.stale, :empty, [aria-busy=true])`).innerText();

export const editorText = (page) => page.locator(".cm-content").innerText();

export function linkTo(text, more = {}) {
    const shared = { name: "m.model", text, variants: [], settings: {}, tab: "optimum", ...more };
    return "#model=" + deflateSync(JSON.stringify(shared)).toString("base64url");
}

export async function download(page, button) {
    const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: button }).click(),
    ]);
    return { name: file.suggestedFilename(), path: await file.path(), bytes: readFileSync(await file.path()) };
}

export async function upload(page, button, name, content) {
    const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        page.getByRole("button", { name: button }).click(),
    ]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export function tool(...args) {
    const { stdout, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 26 });
    assert.ifError(error);
    return stdout;
}
