import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";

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

/** Serves a folder's files by their exact names under `/sub`. `intercept` may answer first, and returns true if it did. */
export async function host(root, intercept = () => false) {
  const site = await listen((request, response) => {
    if (intercept(request, response)) return;
    const path = join(root, decodeURIComponent(request.url.replace(/^\/sub/, "")));
    if (existsSync(path) && statSync(path).isFile()) response.end(readFileSync(path));
    else response.writeHead(404, { "content-type": "text/html" }).end("<html>Not found</html>");
  });
  return { ...site, url: `${site.url}/sub` };
}
