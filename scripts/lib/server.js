// A static server on this machine alone. Usage: node server.js FOLDER PORT [/sub/folder/]
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import sirv from "sirv";

/**
 * @param {string} folder
 * @param {number} port 0 for any free one
 * @param {string} base the path that the folder appears under
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port = 0, base = "/") {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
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
