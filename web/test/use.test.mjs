import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { download, editorText, fresh, linkTo, sent, site, tool, upload, visit } from "./support.mjs";

// Its least cost is sqrt(2 A h D): 400 as it stands, and 800 with h = 4.
const lotSize = `model lots "A lot size"
param A = 50
param h = 1 "holding cost"
param D = 1600
decide T in (0, inf)
minimize TC = A/T + h*D*T/2
variant dear {
  param h = 4
}
claims {
  claim "slope": diff(TC, T) == h*D/2 - A/T^2
  claim "slip": diff(TC, T) == h*D - A/T^2
}
`;

const objective = async (page) => Number((await fresh(page, "optimum")).match(/(\d[\d.]*)\s+objective/)[1]);

async function type(page, text) {
    await page.locator(".cm-content").focus();
    await page.keyboard.press("Control+End");
    await page.keyboard.type(text);
}

test("the first screen shows a proved answer and its plots, for under 5 MB", async (t) => {
    const page = await visit(t);
    assert.match(await fresh(page, "summary"), /Certified everywhere/);
    assert.match(await fresh(page, "optimum"), /18029\.83/);
    await page.locator("#plots svg").first().waitFor();
    const bytes = [...sent.values()].reduce((sum, size) => sum + size);
    t.diagnostic(`${bytes} bytes`);
    assert.ok(bytes > 1e6 && bytes < 5e6, `${bytes} bytes`);
    assert.match(
        await (await page.request.get(site + "THIRD-PARTY-NOTICES.txt")).text(),
        /Antlr4[^]*\.NET Foundation[^]*@codemirror\/view/,
    );
});

test("variants and sliders update the optimum, the formulas and the claims", async (t) => {
    const page = await visit(t, linkTo(lotSize));
    assert.equal(await objective(page), 400);
    await page.getByLabel("dear").check();
    assert.equal(await objective(page), 800);
    await page.getByLabel("A slider").fill("2");
    assert.equal(await objective(page), 160);
    await page.getByLabel("A value").fill("25/2");
    await page.keyboard.press("Enter");
    assert.equal(await objective(page), 400);

    await page.getByRole("tab", { name: "Optimum" }).press("ArrowRight");
    assert.match(await fresh(page, "formulas"), /12\.5[^]*first-order condition/);
    assert.ok((await page.locator("#formulas mfrac").count()) > 3);
    await page.keyboard.press("ArrowRight");
    assert.match(await fresh(page, "claims"), /Slope: proved[^]*Slip: refuted/);
});

test("the answer is for the value in the box, however quickly it is typed", async (t) => {
    const page = await visit(t, linkTo(lotSize));
    await fresh(page, "summary");
    // In one turn of the page's loop, so that the variant's values are still on their way.
    await page.getByLabel("h value").evaluate((box) => {
        document.querySelector("#variants input").click();
        box.focus();
        box.select();
        document.execCommand("insertText", false, "9");
    });
    assert.equal(await objective(page), 1200);
    assert.equal(await page.getByLabel("h value").inputValue(), "9");
    assert.match(await fresh(page, "summary"), /With the variant dear, h = 9\./);

    await page.keyboard.type("/4");
    assert.equal(await objective(page), 600);
    await page.getByLabel("dear").uncheck();
    assert.equal(await objective(page), 600);
    await page.getByLabel("h value").fill("");
    assert.equal(await objective(page), 400);
    await page.getByLabel("dear").check();
    assert.equal(await objective(page), 800);
    assert.equal(await page.getByLabel("h value").inputValue(), "4");
});

test("an error is marked as it is typed, with a fix, and names are completed", async (t) => {
    const page = await visit(t, linkTo(lotSize));
    await fresh(page, "summary");
    await type(page, "report Q = DT");
    await page.locator(".cm-lintRange-error").hover();
    assert.match(await page.locator("#faults:not(:empty)").innerText(), /m\.model:14:12: error/);
    assert.equal(await page.locator("#summary.stale").count(), 1);
    await page.getByRole("button", { name: /Fix/ }).click();
    assert.match(await editorText(page), /report Q = D\*T/);
    assert.match(await fresh(page, "optimum"), /400/);

    await type(page, "*T");
    await page.keyboard.press("Control+Space");
    await page.getByRole("option", { name: /^TC/ }).waitFor();
});

test("a draft survives a reload, and neither a link nor another model overwrites it", async (t) => {
    const page = await visit(t, linkTo(lotSize));
    await type(page, "# mine");
    await page.reload();
    assert.match(await editorText(page), /# mine/);

    await page.getByRole("button", { name: "Share" }).click();
    const link = await page.getByLabel("The link").inputValue();
    const reader = await visit(t, new URL(link).hash);
    assert.equal(await objective(reader), 400);
    assert.match(await editorText(reader), /# mine/);

    await page.goto(site + linkTo(lotSize.replace("1600", "6400"), { name: "theirs.model" }));
    await page.getByText("came from a link").waitFor();
    await type(page, "# theirs");
    await page.selectOption("#models", "goyal1985.model");
    await page.reload();
    await page.selectOption("#models", await page.locator("option", { hasText: /^m\.model,/ }).getAttribute("value"));
    assert.equal((await download(page, "Save")).bytes.toString(), lotSize + "# mine");

    await page.goto(link.slice(0, -9));
    await page.getByText("This link is damaged").waitFor();
    assert.match(await editorText(page), /# mine/);
});

test("a model's text stays text", async (t) => {
    const markup = "</p><img src=x onerror=alert(1)><script>alert(2)</script>";
    const text = lotSize.replace("A lot size", markup).replace("holding cost", markup).replace("slip", markup);
    const page = await visit(t, linkTo(text, { name: markup }));
    assert.ok((await fresh(page, "summary")).includes(markup));
    await fresh(page, "plots");
    for (const tab of ["Formulas", "Claims"]) {
        await page.getByRole("tab", { name: tab }).click();
        assert.ok((await fresh(page, tab.toLowerCase())).includes(markup));
    }
    assert.equal(await page.locator("body img, body script").count(), 0);
});

test("files open and load, and the downloads are the command's", async (t) => {
    const page = await visit(t);
    await upload(
        page,
        "Open…",
        "old.model",
        Buffer.from(lotSize.replace("A lot size", "Größe").replaceAll("\n", "\r\n"), "latin1"),
    );
    await page.locator("#summary", { hasText: "Größe" }).waitFor();
    await page.getByRole("tab", { name: "Downloads" }).click();

    await upload(page, "Load a table of scenarios…", "rows.csv", "h;note\n4;a\n0,25;b\n");
    await page.getByRole("button", { name: "Stop using rows.csv" }).waitFor();
    assert.match(
        (await download(page, "Download the sweep")).bytes.toString(),
        /4,a,optimal,,0\.12\d+,(800|799\.9{8})[^]*0\.25,b,optimal/,
    );
    await page.getByLabel("Format of the sweep").selectOption("xlsx");
    const workbook = await download(page, "Download the sweep");
    await upload(page, "Load a table of scenarios…", "again.xlsx", workbook.bytes);
    await page.getByRole("button", { name: "Stop using again.xlsx" }).waitFor();
    await page.getByLabel("Format of the sweep").selectOption("md");
    assert.match((await download(page, "Download the sweep")).bytes.toString(), /800[^]*200/);
    await page.getByRole("button", { name: "Stop using again.xlsx" }).click();

    await page.selectOption("#models", "goyal1985.model");
    await fresh(page, "summary");
    await page.locator("[name=vary]").first().selectOption("h");
    await page.locator("[name=values]").first().fill("1:3:1");
    assert.equal(
        (await download(page, "Download the sweep")).bytes.toString(),
        tool("sweep", "goyal1985", "--vary", "h=1:3:1", "--format", "markdown"),
    );
    await page.getByLabel("Format of the sweep").selectOption("pdf");
    assert.match((await download(page, "Download the sweep")).bytes.toString("latin1"), /^%PDF[^]*FontFile2/);
    assert.match((await download(page, "Download the report")).bytes.toString(), /Optimality[^]*<svg[^]*Sensitivity/);
    await page.getByLabel("Format of the report").selectOption("tex");
    assert.match(
        (await download(page, "Download the report")).bytes.toString("latin1"),
        /goyal1985\.tex[^]*figures\/.*\.pdf/,
    );

    // Python imports from an archive as it is.
    const library = await download(page, "Download the library");
    const script = "import sys; sys.path.insert(0, sys.argv[1]); import goyal1985; print(goyal1985.solve().objective)";
    const found = Number(execFileSync("python3", ["-c", script, library.path]));
    assert.ok(Math.abs(found / JSON.parse(tool("solve", "goyal1985", "--json")).objective - 1) < 1e-9);
    for (const target of ["matlab", "c", "csharp"]) {
        await page.getByLabel("Language of the library").selectOption(target);
        assert.equal((await download(page, "Download the library")).name, `goyal1985-${target}.zip`);
    }
});

test("a table replaces a model's items", async (t) => {
    const text =
        "items part {\n name | A\n one | 1\n}\neach part {\n decide T in (0, inf)\n cost own = A/T + T\n}\nminimize TC = costs";
    const page = await visit(t, linkTo(text));
    await upload(page, "Load a table of part…", "parts.csv", "name,A\nbolt,4\nnut,9\n");
    await page.locator("#optimum:not(.stale)", { hasText: "bolt" }).waitFor();
    // 2 sqrt(4) + 2 sqrt(9).
    assert.match(await fresh(page, "optimum"), /TC\s+10\b/);
});

test("a long job shows progress, lets typing go on, and stops", async (t) => {
    const page = await visit(t, linkTo(lotSize, { tab: "downloads" }));
    await fresh(page, "summary");
    await page.locator("[name=vary]").first().selectOption("D");
    await page.locator("[name=values]").first().fill("1:100000000:1");
    await page.getByRole("button", { name: "Download the sweep" }).click();
    await page.locator("progress[value]").waitFor();
    await page.getByLabel("dear").check();
    assert.match(await fresh(page, "summary"), /below 799\.99/);
    await page.getByRole("button", { name: "Stop", exact: true }).click();
    await page.locator("#downloaded", { hasText: "Stopped." }).waitFor();
    await page.locator("[name=values]").first().fill("400");
    assert.match((await download(page, "Download the sweep")).bytes.toString(), /400,optimal/);
});

test("it fits a narrow screen, and the keyboard reaches everything", async (t) => {
    const page = await visit(t, linkTo(lotSize), { width: 360, height: 740 });
    await fresh(page, "plots");
    const reached = new Set();
    for (let presses = 0; presses < 30; presses++) {
        await page.keyboard.press("Tab");
        reached.add(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id));
    }
    for (const control of ["Model", "open", "save", "share", "editor", "D slider", "optimum-tab"]) {
        assert.ok(reached.has(control), control);
    }
    for (const tab of ["Optimum", "Formulas", "Claims", "Downloads"]) {
        await page.getByRole("tab", { name: tab }).press("Enter");
        await page.locator(".stale:visible").first().waitFor({ state: "hidden" });
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, tab);
    }
});
