// A static server on this machine alone. Usage: node server.js FOLDER PORT [/sub/folder/]
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import compression from "compression";
import sirv from "sirv";

/**
 * @param {string} folder
 * @param {number} port 0 for any free one
 * @param {string} base the path that the folder appears under
 * @param {{ gzip?: boolean }} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port = 0, base = "/", { gzip = true } = {}) {
  const files = sirv(folder, { dev: true, onNoMatch: (_, response) => void response.writeHead(404).end("Not found") });
  const compress = /** @type {import("sirv").RequestHandler} */ (compression());
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    // Both as on GitHub Pages: gzip and no Brotli, and files that a sandboxed frame, which has no origin, may read.
    request.headers["accept-encoding"] =
      gzip && request.headers["accept-encoding"]?.includes("gzip") ? "gzip" : "identity";
    response.setHeader("Access-Control-Allow-Origin", "*");
    compress(request, response, () => files(request, response));
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [folder = "dist", port = "8080", base = "/"] = process.argv.slice(2);
  try {
    console.log(`Serving on ${(await serve(folder, Number(port), base)).url}`);
  } catch (error) {
    console.error(`Cannot serve on port ${port} (${error}). Give another, as in: scripts/serve 8081`);
    process.exitCode = 1;
  }
}
