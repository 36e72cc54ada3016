// From 1,000 versions on, a worker renders packages' pages. `serve` never uses one, so it shows what they must be.
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { accession, CLI, start, succeed } from "../support/cli.js";
import { folder, read } from "../support/folders.js";
import { staged } from "../support/scripts.js";
import { SHOWCASE } from "../support/showcase.js";

let root;
beforeAll(async () => {
  const scripts = Array.from({ length: 1000 }, (_, at) => staged(`plot-${at % 100}@1.${Math.floor(at / 100)}.0`));
  root = folder(Object.assign({}, SHOWCASE, ...scripts));
  await succeed(root, "publish");
});

/** Builds the site, and says how many workers that took. */
async function build(registry, out, url) {
  const args = ["site", "--out", out, "--url", url];
  const counting = folder({ "count.cjs": 'process.on("worker", () => process.stderr.write("[worker]"));' });
  const result = await accession(registry, args, {
    NODE_OPTIONS: `--require ${JSON.stringify(join(counting, "count.cjs"))}`,
  });
  return { ...result, workers: result.stderr.split("[worker]").length - 1 };
}

test("a worker renders the same pages as the main thread", async () => {
  const { child, output, done } = start(process.execPath, [CLI, "-C", root, "serve", "--port", "0"]);
  try {
    while (!output.stdout.includes("http://")) await once(child.stdout, "data");
    const [url] = /http:\/\/[\d.:]+/.exec(output.stdout);
    const out = folder();
    const { status, stdout, workers } = await build(root, out, url);
    expect({ status, workers }).toEqual({ status: 0, workers: availableParallelism() > 1 ? 1 : 0 });

    const files = readdirSync(out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    // The marker of a built folder is not counted.
    expect(stdout).toContain(`${(files.length - 1).toLocaleString("en")} files`);
    const pages = readdirSync(join(out, "package"), { recursive: true }).filter((path) => path.endsWith(".html"));
    expect(pages.length).toBeGreaterThan(1100);
    for (const page of pages) {
      const path = `package/${page.replaceAll("\\", "/")}`;
      expect(read(out, path)).toBe(await (await fetch(`${url}/${path}`)).text());
    }
  } finally {
    child.kill();
    await done;
  }
});

test("a small registry takes no worker", async () => {
  const small = folder(SHOWCASE);
  await succeed(small, "publish");
  expect(await build(small, folder(), "https://example.org")).toMatchObject({ status: 0, workers: 0 });
});

test("a write that fails while the worker runs fails the build, with its remedy", async () => {
  const faulty = folder({
    "fail.cjs": `const fs = require("node:fs");
const { writeFileSync } = fs;
fs.writeFileSync = (path, ...rest) => writeFileSync(/package.leaf.badge/.test(path) ? path + "/absent/file" : path, ...rest);
require("node:module").syncBuiltinESMExports();`,
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(faulty, "fail.cjs"))}` };
  const { status, stderr } = await accession(root, ["site", "--out", folder()], env);
  expect({ status, stderr }).toEqual({
    status: 3,
    stderr: expect.stringContaining("The system refused an operation: ENOENT"),
  });
});

(availableParallelism() > 1 ? test : test.skip)(
  "a worker that fails ends the build, and leaves no half site",
  async () => {
    const faulty = folder({
      "fail.cjs": `const { parentPort } = require("node:worker_threads");
if (parentPort) parentPort.on("message", ({ pkg }) => { if (pkg?.name === "plot-50") throw new Error("broken on purpose"); });`,
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(faulty, "fail.cjs"))}` };
    const out = folder();
    const { status, stderr } = await accession(root, ["site", "--out", out], env);
    expect(status).not.toBe(0);
    expect(stderr).toContain("broken on purpose");
    expect(readdirSync(out)).toEqual([".accession-site"]);
  },
);
