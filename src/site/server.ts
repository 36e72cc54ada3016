import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname } from "node:path";
import { errorCode, errorMessage, OutsideError } from "../model/errors.js";
import { own } from "../model/json-schema.js";
import { urlPath } from "../model/tree.js";
import { percentDecoded } from "../text/links.js";
import { wholeContent, type SiteFile } from "./site-file.js";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
};

/**
 * Serves a site on 127.0.0.1 by the rules of GitHub Pages, and returns its address. A request is looked up among the
 * site's paths and never becomes a path on disk, so nothing else can be reached.
 */
export async function serve(
  port: number,
  build: (url: string) => Iterable<SiteFile>,
): Promise<{ server: Server; url: string }> {
  const files = new Map<string, SiteFile>();
  const server = createServer((request, response) => {
    answer(files, request, response).catch((error: unknown) =>
      response.writeHead(500, { "content-type": "text/plain" }).end(errorMessage(error)),
    );
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error) => {
      const cause = errorCode(error) === "EADDRINUSE" ? "it is in use" : error.message;
      reject(
        new OutsideError(
          `Port ${port} cannot be used: ${cause}.`,
          "Choose another with `--port`; 0 takes any free one.",
        ),
      );
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === "object" && address !== null ? address.port : port}`;
  for (const file of build(url)) files.set(file.path, file);
  return { server, url };
}

async function answer(
  files: ReadonlyMap<string, SiteFile>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // Another host name means that a web page has pointed its own name at this machine, to read unpublished work.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) return void response.writeHead(403).end();
  if (request.method !== "GET" && request.method !== "HEAD") {
    return void response.writeHead(405, { allow: "GET, HEAD" }).end();
  }
  const [, encoded = "", query = ""] = /^\/([^?]*)(.*)$/.exec(request.url ?? "") ?? [];
  const path = percentDecoded(encoded);
  const first = (...paths: string[]): string | undefined => paths.find((candidate) => files.has(candidate));
  const indexOf = (folder: string): string | undefined => first(`${folder}index.html`, `${folder}index.json`);
  const found = path === "" || path.endsWith("/") ? indexOf(path) : first(path, `${path}.html`);
  if (found === undefined && indexOf(`${path}/`) !== undefined) {
    return void response.writeHead(301, { location: `/${urlPath(path)}/${query}` }).end();
  }
  const served = found ?? "404.html";
  const file = files.get(served);
  const body = file === undefined ? "" : await wholeContent(file);
  const headers = {
    "content-type": own(TYPES, extname(served)) ?? "application/octet-stream",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    "content-length": Buffer.byteLength(body),
  };
  response.writeHead(found === undefined ? 404 : 200, headers).end(body);
}
