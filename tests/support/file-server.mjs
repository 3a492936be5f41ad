// Serves files as GitHub Pages does: with no special headers, and cacheable for ten minutes.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { scratchFolder, solarium } from "./solarium.mjs";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

export async function startFileServer() {
  const folder = scratchFolder();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://host").pathname.replace(/\/$/, "/index.html");
    const contents = await readFile(join(folder, path)).catch(() => undefined);
    if (!contents) return response.writeHead(404).end("Not found");
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "max-age=600" }).end(contents);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    folder,
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** Serves the playground from such a server, under a sub-path. */
export async function startSite(...flags) {
  const server = await startFileServer();
  solarium("site", join(server.folder, "play"), ...flags);
  return { ...server, url: `${server.url}play/` };
}
