import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The licence of each npm package that went into a bundle, as text.
 * @param {{ inputs: Record<string, unknown> }} metafile What esbuild says that it read.
 * @returns {string}
 */
export function bundledNotices(metafile) {
    const folders = Object.keys(metafile.inputs).flatMap(
        (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
    );
    return [...new Set(folders)].sort().map(noticeOf).join("");
}

/** @param {string} folder */
function noticeOf(folder) {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (licence === undefined) {
        throw new Error(`${name} has no licence file.`);
    }
    return `\n\n==== ${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
}
