import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sha256 } from "../../src/model/hash.js";
import { accession, CLI, start, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, folder, hasFileWith, write } from "../support/folders.js";
import { listen } from "../support/http.js";
import { staged } from "../support/scripts.js";

const AT = "staging-area/scans/scans@1.0.0";
const SCAN = "scan ".repeat(2000);
const PART = SCAN.slice(0, 4000);

/** Publishes `files` as remote ones. `host.intercept` may answer first, and returns something if it did. */
async function published(files) {
  const host = { asked: [], intercept: () => false };
  const { url } = await listen((request, response) => {
    const path = request.url.slice(1);
    const bytes = Buffer.from(files[path]);
    const from = Number(/\d+/.exec(request.headers.range ?? "0")[0]);
    host.asked.push(`${path} ${from}`);
    if (host.intercept(path, response)) return;
    if (from > 0) response.writeHead(206, { "content-range": `bytes ${from}-${bytes.length - 1}/${bytes.length}` });
    response.end(bytes.subarray(from));
  });
  const entries = Object.entries(files).map(([Path, bytes]) => ({
    Path,
    URL: `${url}/${Path}`,
    Size: bytes.length,
    SHA256: sha256(bytes),
  }));
  const settings = `Summary: Scans.\nPublish: true\nRemoteFiles: ${JSON.stringify(entries)}\n`;
  const root = folder({ ...inside({ "package.yml": settings }, AT), ...staged("leaf@1.0.0") });
  await succeed(root, "publish");
  const here = folder();
  const env = { ACCESSION_CACHE: folder(), ACCESSION_REGISTRY: root };
  const run = (args) => accession(here, args, env);
  const installed = () => {
    const files = contents(join(here, "scans@1.0.0"));
    delete files["package.yml"];
    return files;
  };
  return { host, root, here, env, run, installed };
}

/** Starts an install that hangs once the first part of its file is on disk. */
async function hanging({ host, here, env }) {
  host.intercept = (_, response) => response.writeHead(200, { "content-length": SCAN.length }).write(PART) || true;
  const running = start(process.execPath, [CLI, "-C", here, "install", "scans"], { env });
  while (!hasFileWith(env.ACCESSION_CACHE, PART)) await new Promise((go) => setTimeout(go, 10));
  host.intercept = () => false;
  return () => running.child.kill("SIGKILL") && running.done;
}

const webPage = (_, response) => response.writeHead(200, { "content-type": "text/html" }).end("<html>Sign in</html>");

describe("an unfinished download", () => {
  test("keeps its finished files", async () => {
    const files = { a: "one", b: "two", c: "three", twin: "one" };
    const { host, run, installed } = await published(files);
    host.intercept = (path, response) => path === "b" && response.writeHead(404).end();
    expect((await run("install scans")).status).toBe(3);
    expect((await run("cache list")).stdout).toMatch(/scans@1\.0\.0 .* so far, unfinished/);
    Object.assign(host, { asked: [], intercept: () => false });
    expect((await run("install scans")).status).toBe(0);
    expect(host.asked).toEqual(["b 0"]);
    expect(installed()).toEqual(files);
    expect((await run("cache list")).stdout).not.toContain("unfinished");
  });

  test("goes on after a kill, even if a sign-in page came between", async () => {
    const scans = await published({ a: SCAN });
    const kill = await hanging(scans);
    await kill();
    scans.host.intercept = webPage;
    expect((await scans.run("install scans")).stderr).toContain("sent a web page in place of a.");
    Object.assign(scans.host, { asked: [], intercept: () => false });
    await scans.run("install scans");
    expect(scans.host.asked).toEqual(["a 4000"]);
    expect(scans.installed()).toEqual({ a: SCAN });
  });

  test("starts again if the kept part is damaged", async () => {
    const scans = await published({ a: SCAN });
    const kill = await hanging(scans);
    await kill();
    const [path] = Object.entries(contents(scans.env.ACCESSION_CACHE)).find(([, text]) => text === PART);
    write(scans.env.ACCESSION_CACHE, { [path]: PART.toUpperCase() });
    await scans.run("install scans");
    expect(scans.host.asked).toEqual(["a 0", "a 4000", "a 0"]);
    expect(scans.installed()).toEqual({ a: SCAN });
  });

  test("is left alone by a second run while the first lives", async () => {
    const scans = await published({ a: SCAN });
    const kill = await hanging(scans);
    await scans.run("install scans");
    await kill();
    expect(scans.host.asked).toEqual(["a 0", "a 0"]);
    expect(scans.installed()).toEqual({ a: SCAN });
  });

  test.each(["cache remove scans", "cache remove --all", "info scans"])(
    "is dropped by %s, once the release is removed",
    async (command) => {
      const scans = await published({ a: SCAN });
      const kill = await hanging(scans);
      await kill();
      await succeed(
        write(scans.root, { "accession.yml": "removed:\n  scans@1.0.0: Not ours.\n", [AT]: null }),
        "publish",
      );
      await scans.run(command);
      expect(Object.values(contents(scans.env.ACCESSION_CACHE))).not.toContain(PART);
    },
  );

  test("needs no cache that can be written", async () => {
    const { env, run, installed } = await published({ a: SCAN });
    env.ACCESSION_CACHE = join(folder({ file: "" }), "file");
    expect((await run("install scans")).stderr).toContain("an interrupted download will start again");
    expect(installed()).toEqual({ a: SCAN });
  });
});

test("a gzip label is right both for a stored .gz and for compression on the way", async () => {
  const packed = gzipSync(SCAN);
  const { host, root, run } = await published({ "sized.gz": packed, "chunked.gz": gzipSync(PART), "on-the-fly": SCAN });
  host.intercept = (path, response) => {
    response.setHeader("content-encoding", "gzip");
    if (path === "sized.gz") return response.end(packed);
    response.write(gzipSync(path === "chunked.gz" ? PART : SCAN));
    return response.end();
  };
  expect(await run("install scans")).toMatchObject({ status: 0 });
  expect(await succeed(root, "verify --remote")).toContain("no findings");
});

test("files are fetched side by side", async () => {
  const { host, run } = await published({ a: "a", b: "b", c: "c" });
  const held = [];
  host.intercept = (path, response) => {
    held.push(() => response.end(path));
    if (held.length === 3) for (const answer of held) answer();
    return true;
  };
  expect((await run("install scans")).status).toBe(0);
});

test("a 429 without a time is waited out", async () => {
  const { host, run, installed } = await published({ a: "a", b: "b" });
  host.intercept = (_, response) => host.asked.length <= 2 && response.writeHead(429).end();
  expect((await run("install scans")).stderr).toContain("limits how often it may be asked. Waiting 1 s.");
  expect(installed()).toEqual({ a: "a", b: "b" });
});

test.each([
  ["a web page", webPage],
  ["202 Accepted", (_, response) => response.writeHead(202).end()],
])("%s is not called a changed file", async (what, answer) => {
  const { host, root, run } = await published({ a: "a" });
  host.intercept = answer;
  expect(await run("install scans")).toMatchObject({ status: 3, stderr: expect.stringContaining(what) });
  expect((await accession(root, "verify --remote")).stdout).toMatch(new RegExp(`cannot be had: .*${what}`));
});

describe("--only", () => {
  const FILES = { "raw/a.tif": "a", "raw/deep/b.csv": "b", "c.csv": "c" };

  test.each([
    ["--only raw", ["raw/a.tif", "raw/deep/b.csv"]],
    ["--only *.csv", ["c.csv", "raw/deep/b.csv"]],
    ["--only raw/*.tif --only ./c.csv", ["c.csv", "raw/a.tif"]],
  ])("%s takes %j, and a whole install adds the rest", async (flags, paths) => {
    const { host, here, run, installed } = await published(FILES);
    const { stderr } = await run(`install scans ${flags}`);
    expect(stderr).toMatch(/^The chosen part of scans@1\.0\.0 is 2 (B|bytes) in all, with 2 files /);
    expect(Object.keys(contents(join(here, "scans@1.0.0"))).sort()).toEqual(paths);
    expect((await run("install scans")).stderr).not.toContain("warning");
    expect(installed()).toEqual(FILES);
    expect(host.asked).toHaveLength(3);
  });

  test("is refused for no match, a script and the ARC's list", async () => {
    const { here, run } = await published(FILES);
    for (const [args, why] of [
      ["scans --only raw --only c.cvs", /No file of scans@1\.0\.0 matches "c\.cvs"/],
      ["leaf --only *", /is one script/],
      ["--only raw", /one data package/],
    ]) {
      expect(await run(`install ${args}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(why) });
    }
    expect(contents(here)).toEqual({});
  });
});
