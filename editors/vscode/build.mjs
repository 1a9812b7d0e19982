// Bundles the extension into out/, with the notices of the libraries that it holds.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundledNotices } from "../../tools/bundled-notices.mjs";

const { metafile } = await build({
    entryPoints: ["src/extension.ts"],
    outdir: "out",
    bundle: true,
    minify: true,
    platform: "node",
    external: ["vscode"],
    metafile: true,
});
writeFileSync(
    "out/THIRD-PARTY-NOTICES.txt",
    `This extension holds the following works of others.${bundledNotices(metafile)}`,
);
