// Builds the static site in artifacts/page: the compiler as WebAssembly, the scripts, and compressed copies of both.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { build } from "esbuild";
import { bundledNotices } from "../tools/bundled-notices.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const site = "../artifacts/page";
const runtime = "../artifacts/wasm";
// The highest quality saves a tenth, and takes ten times as long.
const brotliQuality = 9;

for (const folder of [site, runtime]) {
    rmSync(folder, { recursive: true, force: true });
}
execFileSync("dotnet", ["publish", "../src/ModelDsl.Page", "-o", runtime, "-v", "quiet", "-p:RunAnalyzers=false"], {
    stdio: "inherit",
});
cpSync(join(runtime, "wwwroot/_framework"), join(site, "runtime"), { recursive: true });

const { metafile } = await build({
    entryPoints: ["src/main.ts", "src/worker.ts", "src/page.css"],
    outdir: site,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    loader: { ".model": "text" },
});
cpSync("src/index.html", join(site, "index.html"));

const brought = readdirSync(join(runtime, "notices"), { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".txt"),
);
const notices = [
    readFileSync(join(runtime, "THIRD-PARTY-NOTICES.txt"), "utf8"),
    ...brought.map((name) => `\n\n==== ${name}\n\n${readFileSync(join(runtime, "notices", name), "utf8")}`),
    bundledNotices(metafile),
];
// The mark tells a browser that the text is UTF-8, whatever the server says.
writeFileSync(join(site, "THIRD-PARTY-NOTICES.txt"), `\uFEFF${notices.join("")}`);

for (const name of readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(js|css|wasm)$/.test(name),
)) {
    const path = join(site, name);
    const bytes = readFileSync(path);
    writeFileSync(`${path}.gz`, gzipSync(bytes, { level: constants.Z_BEST_COMPRESSION }));
    writeFileSync(
        `${path}.br`,
        brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: brotliQuality } }),
    );
}
console.log("The page is in artifacts/page.");
