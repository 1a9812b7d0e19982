// Serves the built page on loopback only. PORT picks another port.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";
const port = Number(process.env.PORT ?? 8080);
const site = fileURLToPath(new URL("../artifacts/page", import.meta.url));

const server = createServer(sirv(site, { brotli: true, gzip: true, etag: true }));
server.on("error", (fault) => {
    console.error(`The page cannot be served on port ${port}: ${fault.message}. Set PORT to a free one.`);
    process.exitCode = 1;
});
server.listen(port, LOOPBACK, () => console.log(`Open http://${LOOPBACK}:${port}/. Ctrl+C stops the server.`));
