import { execFileSync } from "node:child_process";
import { strToU8, zipSync } from "fflate";
import { PYTHON } from "../../src/runtime/toolchain.js";
import { folder } from "./folders.js";
import { listen } from "./http.js";

/** A module with its version in `VERSION`, and a program of its name that prints it. */
function wheel({ name, version, requires = [], code = "" }) {
  const info = `${name}-${version}.dist-info`;
  const needs = requires.map((requirement) => `Requires-Dist: ${requirement}\n`).join("");
  return zipSync({
    [`${name}.py`]: strToU8(`VERSION = "${version}"\ndef main(): print("${name}", VERSION)\n${code}`),
    [`${info}/METADATA`]: strToU8(`Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}\n${needs}`),
    [`${info}/WHEEL`]: strToU8("Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"),
    [`${info}/entry_points.txt`]: strToU8(`[console_scripts]\n${name} = ${name}:main\n`),
    [`${info}/RECORD`]: strToU8(""),
  });
}

const fileName = ({ name, version, tag = "py3-none-any" }) => `${name}-${version}-${tag}.whl`;

/** Variables with which uv asks only this index, once, and starts from an empty cache. */
export const usingIndex = (url) => ({
  UV_DEFAULT_INDEX: url,
  UV_CACHE_DIR: folder(),
  UV_HTTP_RETRIES: "0",
  UV_PYTHON_DOWNLOADS: "never",
});

/** A package index on loopback, in the JSON form of PEP 691. */
export function pythonIndex(packages) {
  return listen((request, response) => {
    const wanted = request.url.split("/").findLast(Boolean);
    const stored = packages.find((one) => fileName(one) === wanted);
    if (stored !== undefined) return response.end(wheel(stored));
    const files = packages
      .filter(({ name }) => name === wanted)
      .map((one) => ({
        filename: fileName(one),
        url: `/files/${fileName(one)}`,
        hashes: {},
        "upload-time": one.uploaded ?? "2020-01-01T00:00:00Z",
      }));
    response.writeHead(files.length > 0 ? 200 : 404, { "content-type": "application/vnd.pypi.simple.v1+json" });
    response.end(JSON.stringify({ meta: { "api-version": "1.1" }, name: wanted, files }));
  });
}

export const needing = (...dependencies) => `# /// script\n# dependencies = ${JSON.stringify(dependencies)}\n# ///\n`;

/** The machine's Python, behind any shim and outside any virtual environment. */
export function realPython() {
  const describe = "import os, sys; print(os.path.realpath(sys.executable)); print(sys.version_info[1])";
  const [path, minor] = execFileSync(PYTHON, ["-c", describe], { encoding: "utf8" }).split(/\r?\n/);
  return { path, minor };
}
