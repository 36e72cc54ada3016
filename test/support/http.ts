import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const servers = [];
export function stop(server) {
  server.closeAllConnections();
  return new Promise((resolve) => server.close(resolve));
}
afterAll(() => Promise.all(servers.map(stop)));

/** A server on loopback that records the paths it was asked for. */
export async function listen(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    handler(request, response);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, requests, url: `http://127.0.0.1:${server.address().port}` };
}

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".json": "application/json",
};

/**
 * Serves a folder under `/sub` as GitHub Pages is reported to. `intercept` may answer first, and returns true if it did.
 */
export async function host(root, intercept = () => false) {
  const site = await listen((request, response) => {
    if (intercept(request, response)) return;
    const { pathname, search } = new URL(request.url, site.url);
    const path = join(root, pathname.startsWith("/sub") ? decodeURIComponent(pathname.slice(4)) : "outside");
    const isFile = (file) => existsSync(file) && statSync(file).isFile();
    const found = [path, join(path, "index.html"), join(path, "index.json")].find(isFile);
    if (found && found !== path && !pathname.endsWith("/"))
      return response.writeHead(301, { location: `${pathname}/${search}` }).end();
    const served = found ?? join(root, "404.html");
    response.writeHead(found ? 200 : 404, { "content-type": TYPES[extname(served)] ?? "application/octet-stream" });
    response.end(isFile(served) ? readFileSync(served) : "<html>Not found</html>");
  });
  return { ...site, url: `${site.url}/sub` };
}
