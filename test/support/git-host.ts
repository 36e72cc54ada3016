import { spawn } from "node:child_process";
import { ENV } from "./cli.js";
import { listen } from "./http.js";

/** Serves a bare repository on loopback with git's own `http-backend`, only to requests that carry `token`. */
export async function privateGitHost(origin, token) {
  const expected = `basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`;
  const { url } = await listen((request, response) => {
    if (request.headers.authorization !== expected) {
      return response.writeHead(401, { "www-authenticate": "Basic" }).end();
    }
    const { pathname, search } = new URL(request.url, url);
    const env = {
      ...ENV,
      GIT_PROJECT_ROOT: origin,
      GIT_HTTP_EXPORT_ALL: "1",
      PATH_INFO: pathname.replace("/example/registry", ""),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      REMOTE_USER: "runner",
      CONTENT_TYPE: request.headers["content-type"] ?? "",
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
      GIT_PROTOCOL: request.headers["git-protocol"] ?? "",
    };
    const backend = spawn("git", ["http-backend"], { env });
    request.pipe(backend.stdin);
    const chunks = [];
    backend.stdout.on("data", (chunk) => chunks.push(chunk));
    backend.on("close", () => {
      const answer = Buffer.concat(chunks);
      const end = answer.indexOf("\r\n\r\n");
      const lines = answer.toString("latin1", 0, end).split("\r\n");
      const headers = Object.fromEntries(lines.map((line) => line.split(": ")));
      response.writeHead(parseInt(headers.Status ?? "200"), headers).end(answer.subarray(end + 4));
    });
  });
  return { serverUrl: url, url: `${url}/example/registry`, header: `AUTHORIZATION: ${expected}` };
}
