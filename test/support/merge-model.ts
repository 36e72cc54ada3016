/** Seeded sequences of pull requests, and what must hold of a registry after any of them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { openRegistry } from "../../src/index.js";
import { git, succeed } from "./cli.js";
import { contents, folder, readJson, write } from "./folders.js";
import { script } from "./scripts.js";

const name = fc.constantFrom("leaf", "Leaf", "stem", "a.b_c", "invenio", "invemio", "2026", "aux");
const version = fc.constantFrom("1.0.0", "1.0.0", "1.1.0", "2.0.0-rc.1+b", "2.0.0-RC.1+b", "3.0.0-rc-");
const publish = fc.constantFrom(true, true, false);
const lineEnd = fc.constantFrom("\n", "\r\n", "\r");

const scriptChange = fc
  .record({
    name,
    version,
    publish,
    lineEnd,
    claimed: fc.option(name, { freq: 2 }),
    extension: fc.constantFrom("py", "fsx"),
  })
  .map(({ name, version, publish, lineEnd, claimed, extension }) => {
    const text = script(`${claimed ?? name}@${version}`, { publish, extension, code: "" });
    return { [`staging-area/${name}/${name}@${version}.${extension}`]: text.replaceAll("\n", lineEnd) };
  });

const dataFile = fc.constantFrom(
  ["lf.csv", "a,b\n1,2\n"],
  ["crlf.csv", "a,b\r\n1,2\r\n"],
  ["raw/mixed.txt", "a\r\nb\nc\r"],
  ["Bla\u0308tter & #1 %20.txt", "a\n"],
  ["legacy.csv", Buffer.from("a;b\nS\xfcd;1\n", "latin1")],
  ["a.bin", "\0\r\n\n"],
  ["empty", ""],
  ["LF.csv", "other\n"],
  [".gitattributes", "* text=auto\n"],
  [".gitignore", "*.csv\n"],
);

const dataChange = fc
  .record({ name, version, publish, lineEnd, files: fc.array(dataFile, { minLength: 1, maxLength: 3 }) })
  .map(({ name, version, publish, lineEnd, files }) => {
    const settings = ["package.yml", `Summary: Leaf areas.${lineEnd}Publish: ${publish}${lineEnd}`];
    return Object.fromEntries(
      [settings, ...files].map(([path, text]) => [`staging-area/${name}/${name}@${version}/${path}`, text]),
    );
  });

const attributesChange = fc
  .tuple(
    fc.constantFrom(".gitattributes", "staging-area/.gitattributes"),
    fc.constantFrom("* text=auto", "* text eol=crlf", "* -text"),
  )
  .map(([path, line]) => ({ [path]: `${line}\n` }));

const change = fc.oneof(
  { arbitrary: scriptChange, weight: 3 },
  { arbitrary: dataChange, weight: 4 },
  { arbitrary: attributesChange, weight: 1 },
);

export const SEEDS = (process.env.ACCESSION_TEST_SEEDS ?? "1 2").split(" ").map(Number);

export const randomChanges = (seed, numRuns) => fc.sample(change, { seed, numRuns });

/** Opens a pull request, and merges it if it is green, which publishing must then be too. Returns whether it was. */
export async function mergeIfGreen(hub, files, inputs = {}) {
  // A contributor's fresh clone, in which an earlier change's attributes have not left files modified.
  hub.work = hub.clone();
  git(hub.work, "config", "core.safecrlf", "false");
  const pullRequest = hub.pullRequest(files);
  if ((await hub.run(pullRequest)).status !== 0) return false;
  const { status, errors } = await hub.run(hub.merge(pullRequest), inputs);
  expect({ files, status, errors }).toEqual({ files, status: 0, errors: [] });
  return true;
}

/** The registry can be cloned, verified and served, and every release installs. Returns the site's folder. */
export async function expectSound(hub, indexBranch = undefined) {
  const clone = folder();
  git(clone, "clone", "-q", "-c", "core.autocrlf=true", hub.url, ".");
  expect(await succeed(clone, "verify")).toContain("no findings");
  expect(JSON.parse(await succeed(clone, "check --format json")).pending).toEqual([]);
  const site = folder();
  await succeed(clone, ["site", "--out", site]);

  const stores = indexBranch === undefined ? clone : hub.clone(indexBranch);
  const registry = openRegistry(site);
  const releases = (await registry.list()).flatMap((row) => readJson(site, `index/packages/${row.name}.json`).releases);
  expect(releases).not.toEqual([]);
  for (const release of releases.filter(({ removed }) => removed === undefined)) {
    const installed = await registry.download(await registry.resolve(release.name, release.version), folder());
    const isScript = release.kind === "arc-script";
    const expected = Object.fromEntries(
      release.files.map(({ path, stored }) => [path, readFileSync(join(stores, "index", stored))]),
    );
    expect(isScript ? readFileSync(installed) : contents(installed)).toEqual(
      isScript ? Object.values(expected)[0] : contents(write(folder(), expected)),
    );
  }
  return site;
}
