import { truncateSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../src/model/hash.js";
import { accession, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, copy, folder, hasFileWith, PROJECT, read, readJson, write } from "../support/folders.js";
import { host, listen } from "../support/http.js";
import { publishedHub } from "../support/hub.js";
import { newKey } from "../support/keys.js";
import { expectValid } from "../support/schemas.js";
import { staged } from "../support/scripts.js";

const SCAN = "scan ".repeat(2000);
const FIRST_PART = SCAN.slice(0, 4000);
const AT = "staging-area/scans/scans@1.0.0";
const INSTALLED = "scans@1.0.0/raw/scan.tif";

let store, key, keptIn;
const tokens = new Set();
beforeAll(async () => {
  key = await newKey();
  let attempts = 0;
  store = await listen(({ url, headers }, response) => {
    tokens.add(headers.authorization);
    const from = url === "/resumes" ? Number(/\d+/.exec(headers.range ?? "0")[0]) : 0;
    if (url === "/gone") return response.writeHead(404).end();
    if (url === "/redirects") return response.writeHead(302, { location: "/good" }).end();
    if (url === "/wrong" || url === "/long") return response.end(url === "/long" ? SCAN + SCAN : SCAN.toUpperCase());
    const range = from > 0 ? { "content-range": `bytes ${from}-${SCAN.length - 1}/${SCAN.length}` } : {};
    response.writeHead(from > 0 ? 206 : 200, { "content-length": SCAN.length - from, ...range });
    if (url === "/good" || attempts++ % 2 === 1) return response.end(SCAN.slice(from));
    response.write(FIRST_PART);
    cutOnceStored(response);
  });
});

/** A client drops the bytes that it has not read when it learns of a cut, so the cut waits until they are on disk. */
function cutOnceStored(response) {
  const poll = setInterval(() => {
    if (hasFileWith(keptIn, FIRST_PART)) response.destroy();
  }, 10);
  response.on("close", () => clearInterval(poll));
}

function scans(routes, Size = SCAN.length) {
  const entry = {
    Path: "raw/scan.tif",
    URL: routes.map((route) => `${store.url}/${route}`),
    Size,
    SHA256: sha256(SCAN),
  };
  return inside({ "package.yml": `Summary: Scans.\nPublish: true\nRemoteFiles:\n  - ${JSON.stringify(entry)}\n` }, AT);
}

async function published(routes, size) {
  const root = folder({ ...scans(routes, size), ...staged("leaf@1.0.0"), "accession.yml": key.setting });
  await succeed(root, "publish", { ACCESSION_SIGNING_KEY: key.secret });
  return root;
}

async function install(registry, here = folder(), env = {}) {
  const cache = folder();
  keptIn = cache;
  const args = ["install", "scans", "--registry", registry, "--key", key.publicFile];
  return { here, cache, ...(await accession(here, args, { ACCESSION_CACHE: cache, ...env })) };
}

test("a pull request and publishing fetch nothing, and the summary names the host", async () => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  const event = hub.pullRequest(scans(["good"]));
  const { status, summary } = await hub.run(event);
  expect({ status, summary }).toEqual({
    status: 0,
    summary: expect.stringMatching(/keeps 1 file of this package .*10 kB.*Nobody has fetched them yet/),
  });
  const { outputs } = await hub.run(hub.merge(event), { "site-dir": "site" });
  expect(store.requests).toEqual([]);

  const page = read(outputs.site, "package/scans/index.html");
  expect(page).toMatch(/The download leaves out 1 file \(10 kB\) at 127[^]*Kept elsewhere[^]*raw\/scan\.tif/);
  expect(page).toContain(`"contentUrl":"${store.url}/good"`);
  const formats = ["rev-000002", "head", "catalog", "packages/leaf", "packages/scans"].map(
    (name) => readJson(outputs.site, `index/${name}.json`).format,
  );
  expect(formats).toEqual([1, 1, 1, 1, 2]);
  expectValid("package-record", readJson(outputs.site, "index/packages/scans.json"));
  expect((await hub.run(hub.pullRequest(scans(["wrong"])))).errors).toMatchObject([{ title: "immutable" }]);
});

test.each([[["redirects"]], [["resumes"]], [["ignores-range"]], [["gone", "wrong", "long", "good"]]])(
  "installs from %j",
  async (routes) => {
    const { status, here, stderr } = await install(await published(routes));
    expect(status).toBe(0);
    expect(read(here, INSTALLED)).toEqual(SCAN);
    expect(stderr).toMatch(/^scans@1\.0\.0 is 10\.\d kB in all, with 1 file \(10 kB\) at 127/);
    expect(stderr.split("Trying the next mirror")).toHaveLength(routes.length);
  },
);

test("a remote file is held once, is not fetched again, and its host never sees the token", async () => {
  const { url } = await host(await published(["good"]));
  const { here, cache } = await install(url, folder(), { ACCESSION_TOKEN: "example-token" });
  expect([...tokens]).toEqual([undefined]);
  expect(Object.values(contents(cache)).includes(SCAN)).toBe(false);
  const before = store.requests.length;
  expect((await install(url, here)).stderr).not.toContain("warning");
  expect(store.requests).toHaveLength(before);
});

test.each([
  ["wrong bytes", ["wrong"], undefined, 1, /has the SHA-256/],
  ["a file that is gone", ["gone"], undefined, 3, /is gone/],
  ["a disk that is too small", ["gone"], 9e15, 3, /needs [\d.]+ TB.*free[^]*Nothing was fetched/],
])("with %s nothing is installed", async (_, routes, size, exit, why) => {
  const { status, stderr, here } = await install(await published(routes, size));
  expect(status).toEqual(exit);
  expect(stderr).toEqual(expect.stringMatching(why));
  expect(contents(here)).toEqual({});
});

test("verify --remote names what is gone or changed, and a move mends it as a revision", async () => {
  const root = await published(["gone", "wrong"]);
  const signed = { ACCESSION_SIGNING_KEY: key.secret };
  const configure = (text) => write(root, { "accession.yml": key.setting + text });
  expect(await succeed(root, "verify")).toContain("did not fetch 1 remote file");
  expect(await accession(root, "verify --remote")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/(?=[^]*raw\/scan\.tif of scans@1\.0\.0 cannot be had)[^]*scans@1\.0\.0 has changed/),
  });

  for (const wrong of [
    `raw/scna.tif: ${store.url}/good`,
    "raw/scan.tif: http://example.org/a",
    `raw/scan.tif: ${store.url}/good?private_link=3fa9c1`,
  ]) {
    expect((await accession(configure(`moved:\n  scans@1.0.0:\n    ${wrong}\n`), "publish", signed)).status).toBe(2);
  }
  configure(`moved:\n  scans@1.0.0:\n    raw/scan.tif: ${store.url}/good\n`);
  expect(await succeed(root, "publish", signed)).toMatch(
    /revision 2:\n.*scans@1\.0\.0 now has 1 remote file at a new address/,
  );
  expect(await succeed(root, "publish", signed)).toContain("stays at revision 2");
  expect(await succeed(root, "verify --remote")).toContain(
    "no findings. It also checked 1 remote file. The newest revision is signed; `--key` checks by whom.",
  );
  expect((await install(root)).status).toBe(0);
  expect(await succeed(configure(""), "publish", signed)).toContain("scans@1.0.0 is back at its published addresses");

  await succeed(write(configure("removed:\n  scans@1.0.0: Not ours to share.\n"), { [AT]: null }), "publish", signed);
  expect(read(root, "index/packages/scans.json")).not.toContain(store.url);
  expect((await install(root)).stderr).toContain("Not ours to share.");
});

test("add --remote-base lists what is over the limit and copies the rest, and pack says what it lacks", async () => {
  const root = folder({ "staging-area/README.md": "", "scans/raw/big scan.tif": "", "scans/notes.txt": "notes" });
  truncateSync(join(root, "scans/raw/big scan.tif"), 50_000_001);
  expect((await accession(root, "add scans")).stdout).toContain("--remote-base");
  const { status, stderr } = await accession(root, "add scans --remote-base https://example.org/scans/");
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(/Upload .*big scan\.tif to https:\/\/example\.org\/scans\/raw\/big%20scan\.tif/),
  });
  expect(Object.keys(contents(join(root, AT))).sort()).toEqual(["notes.txt", "package.yml"]);
  expect(read(root, `${AT}/package.yml`)).toContain(
    `Size: 50000001\n    SHA256: "${sha256(Buffer.alloc(50_000_001))}"`,
  );
  expect((await accession(root, "pack scans")).stderr).toMatch(
    /leaves out 1 file \(50\.1 MB\) at example\.org: raw\/big scan\.tif/,
  );
});

test("an index with a record of format 2 opens whole, and stays as it is", async () => {
  const frozen = join(PROJECT, "test/frozen/format-2");
  const root = copy(frozen);
  expect(await succeed(root, "verify")).toContain("2 revisions with 1 release: no findings");
  await succeed(root, "publish");
  expect(contents(root)).toEqual(contents(frozen));
  expect(await succeed(root, "info scans")).toContain("https://example.org/new/scan.tif");
});
