import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { download, fresh, inRepository, tool, visit } from "./support.mjs";

const bundled = readdirSync(inRepository("models"), { recursive: true })
    .filter((name) => name.endsWith(".model"))
    .map((name) => basename(name));

// The browser has another library of mathematics, so the last digits differ. A bound is any within the proof's gap.
function assertAlike(actual, expected, path) {
    if (typeof expected === "number") {
        const tolerance = path.endsWith(".objective") ? 1e-9 : 2e-6;
        assert.ok(
            Math.abs(actual - expected) <= tolerance * Math.max(Math.abs(expected), 1e-3),
            `${path}: ${actual} for ${expected}`,
        );
    } else if (expected instanceof Object) {
        assert.deepEqual(Object.keys(actual ?? {}), Object.keys(expected), path);
        Object.keys(expected).forEach((key) => assertAlike(actual[key], expected[key], `${path}.${key}`));
    } else {
        assert.equal(actual, expected, path);
    }
}

test("every bundled model has the command's answer and verdicts", async (t) => {
    const page = await visit(t);
    assert.ok(bundled.length > 20);
    for (const name of bundled) {
        await t.test(name, async () => {
            await page.getByRole("tab", { name: "Downloads" }).click();
            await page.selectOption("#models", name);
            await fresh(page, "summary");
            const answer = JSON.parse((await download(page, "The optimum as JSON")).bytes);
            assertAlike(answer, JSON.parse(tool("solve", name, "--json")), name);

            await page.getByRole("tab", { name: "Claims" }).click();
            const summary = tool("check", name)
                .trim()
                .split("\n")
                .at(-1)
                .replace("There are no claims.", "This model has no claims.");
            const shown = await fresh(page, "claims");
            assert.ok(shown.includes(summary), `${summary}\n${shown.slice(0, 300)}`);
        });
    }
});
