import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { openRegistry } from "../../src/index.js";
import { publishFolder } from "../support/checking.js";
import { inside } from "../support/data.js";
import { contents, folder, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";

const DATA = {
  "package.yml": "Summary: Plots.\nDescription: All plots.\nPublish: true\n",
  "plots.csv": "plot\n1\n",
  "plots.edited.csv": "plot\n2\n",
  "raw/day.txt": "rain",
};
const root = folder({ ...staged("leaf@1.0.0"), ...inside(DATA, "staging-area/plots/plots@1.0.0") });
beforeAll(() => publishFolder(root));

async function install(name, destination) {
  const warnings = [];
  const registry = openRegistry(root, { onWarning: (text) => warnings.push(text) });
  await registry.download(await registry.resolve(name), destination);
  return warnings;
}

test("an edited script is kept beside the published one, each time", async () => {
  const here = folder({ "leaf@1.0.0.py": "first edit" });
  expect(await install("leaf", here)).toEqual([
    expect.stringMatching(/differed from leaf@1\.0\.0.*leaf@1\.0\.0\.edited\.py/),
  ]);
  await install("leaf", write(here, { "leaf@1.0.0.py": "second edit" }));
  expect(contents(here)).toEqual({
    "leaf@1.0.0.py": script(),
    "leaf@1.0.0.edited.py": "first edit",
    "leaf@1.0.0.edited-2.py": "second edit",
  });
});

test.each([script(), script().replaceAll("\n", "\r\n")])(
  "a script that is not edited is replaced in silence",
  async (text) => {
    const here = folder({ "leaf@1.0.0.py": text });
    expect(await install("leaf", here)).toEqual([]);
    expect(contents(here)).toEqual({ "leaf@1.0.0.py": script() });
  },
);

test("in a data package, whatever is in the way is kept, and other files are named", async () => {
  const own = { "plots.csv": "edit", raw: "a file", "package.yml/inner.txt": "a folder", "notes/mine.md": "notes" };
  const here = folder(inside({ ...own, ".DS_Store": "" }, "plots@1.0.0"));
  const warnings = await install("plots", here);
  expect(contents(join(here, "plots@1.0.0"))).toEqual({
    ...DATA,
    "plots.edited-2.csv": "edit",
    "raw.edited": "a file",
    "package.edited.yml/inner.txt": "a folder",
    "notes/mine.md": "notes",
    ".DS_Store": "",
  });
  expect(warnings).toHaveLength(4);
  expect(warnings.at(-1)).toMatch(/that plots@1\.0\.0 does not have: "notes\/mine\.md"/);
});

test("what version 1.0 left of a download is swept away, and a user's folder of such a name is not", async () => {
  const here = folder({ ".accession-aB3dE6/0": "half", ".accession-backup/notes.md": "mine" });
  mkdirSync(join(here, ".accession-00000000-1-aB3dE6"));
  await install("leaf", here);
  expect(Object.keys(contents(here)).sort()).toEqual([
    ".accession-00000000-1-aB3dE6",
    ".accession-backup/notes.md",
    "leaf@1.0.0.py",
  ]);
});
