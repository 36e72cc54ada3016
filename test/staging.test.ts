import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { brief, checkFiles, checkFolder, onlyFinding, publishFolder } from "./support/checking.js";
import { folder, onPosix, readJson, write } from "./support/folders.js";
import { pathOf, script, staged } from "./support/scripts.js";

test("passes unusual but valid names and versions, and ignores litter", async () => {
  const litter = ["README.md", ".gitkeep", "Leaf_2.x/.DS_Store", "Leaf_2.x/Thumbs.db", "Leaf_2.x/README.md"];
  const result = await checkFiles({
    ...staged("Leaf_2.x@1.0.0-rc.1+a"),
    ...staged("Leaf_2.x@1.0.0-rc.1+b"),
    ...Object.fromEntries(litter.map((path) => [`staging-area/${path}`, ""])),
  });
  expect([result.status, result.pending.length]).toEqual(["pass", 2]);
});

test.each([
  ["leaf@1.0.0.py", "layout", "`staging-area/leaf/leaf@1.0.0.py`"],
  ["stem/leaf@1.0.0.py", "layout", "`staging-area/leaf/leaf@1.0.0.py`"],
  ["leaf/leaf.py", "layout", "`staging-area/leaf/leaf@1.0.0.py`"],
  ["leaf/leaf@v1.2.py", "layout", "`staging-area/leaf/leaf@1.2.0.py`"],
  ["leaf/leaf@01.0.0.py", "layout", "`staging-area/leaf/leaf@1.0.0.py`"],
  ["leaf/leaf@1.0.0.py.txt", "layout", "`staging-area/leaf/leaf@1.0.0.py`"],
  ["leaf/notes.docx", "layout", "Remove it"],
  ["my läaf/my läaf@1.0.0.py", "name", "`my-laaf`"],
  ["index.json/index.json@1.0.0.py", "name", "serves a file"],
  [`${"a".repeat(101)}/a@1.0.0.py`, "name", "limit is 100"],
])("%s is refused", async (path, rule, words) => {
  const result = await checkFiles({ [`staging-area/${path}`]: script() });
  expect(brief(result)).toEqual([`error ${rule}`]);
  expect(onlyFinding(result)).toContain(words);
});

onPosix("a Windows device name is refused", async () => {
  expect(onlyFinding(await checkFiles(staged("aux@1.0.0")))).toMatch(/Windows/);
});

onPosix.each(["staging-area/leaf/leaf@2.0.0.py", "staging-area/stem", "staging-area/README.md"])(
  "the link %s is refused",
  async (path) => {
    const root = folder(staged("leaf@1.0.0"));
    symlinkSync(join(root, pathOf("leaf@1.0.0")), join(root, path));
    expect((await checkFolder(root)).findings).toMatchObject([{ rule: "layout", file: path }]);
  },
);

test("one version in two languages is one duplicate, on the file that is not published", async () => {
  const root = folder(staged("leaf@1.0.0"));
  await publishFolder(root);
  write(root, staged("leaf@1.0.0", { extension: "fsx" }));
  expect((await checkFolder(root)).findings).toMatchObject([{ rule: "duplicate", file: pathOf("leaf@1.0.0", "fsx") }]);
  write(root, { index: null });
  expect(brief(await checkFolder(root))).toEqual(["error duplicate"]);
});

test.each(["Leaf@2.0.0", "leaf@1.0.0-RC"])("%s differs from a published one only by case", async (id) => {
  const root = folder(staged("leaf@1.0.0-rc"));
  await publishFolder(root);
  write(root, { "staging-area/leaf": null, "accession.yml": 'rules: { published-removed: "off" }', ...staged(id) });
  expect(onlyFinding(await checkFolder(root))).toMatch(/only by case/);
});

test("StagingArea is used where only it exists, and the configuration can name another folder", async () => {
  expect((await checkFiles({ "StagingArea/leaf/leaf@1.0.0.py": script() })).checked).toHaveLength(1);
  expect(
    (await checkFiles({ "accession.yml": "staging: ./a/b/", "a/b/leaf/leaf@1.0.0.py": script() })).checked,
  ).toHaveLength(1);
});

describe("with name-mismatch lowered", () => {
  const renamed = {
    "accession.yml": "rules: { name-mismatch: warning }",
    [pathOf("long-leaf@1.0.0")]: script("leaf@1.0.0"),
  };

  test("the release takes the frontmatter's name, and its file stays immutable", async () => {
    const root = folder(renamed);
    await publishFolder(root);
    expect(readJson(root, "index/packages/leaf.json").releases).toMatchObject([
      { name: "leaf", stagedAs: "long-leaf" },
    ]);
    expect((await checkFolder(root)).findings).toEqual([]);
    write(root, staged("long-leaf@1.0.0"));
    expect(brief(await checkFolder(root))).toEqual(["error immutable 3:8"]);
  });

  test("a name that another folder holds, or once published, cannot be taken", async () => {
    const root = folder(staged("leaf@0.1.0"));
    await publishFolder(root);
    expect(brief(await checkFolder(write(root, renamed)))).toEqual(["error name 3:7"]);
    expect(brief(await checkFolder(write(root, { "staging-area/leaf": null })))).toEqual([
      "warning published-removed",
      "error name 3:7",
    ]);
  });

  test("two folders cannot claim one name, nor one a name that is a path", async () => {
    expect(brief(await checkFiles({ ...renamed, [pathOf("other@1.0.0")]: script("leaf@1.0.0") }))).toContain(
      "error duplicate",
    );
    expect(brief(await checkFiles({ ...renamed, [pathOf("long-leaf@1.0.0")]: script("../x@1.0.0") }))).toEqual([
      "error name 3:7",
    ]);
  });
});

test("turning unknown-field off does not let a near miss through", async () => {
  const files = {
    "accession.yml": "rules: { unknown-field: off }",
    [pathOf("leaf@1.0.0")]: script("leaf@1.0.0", { extra: "Funding: none" }).replace("Publish", "Publsh"),
  };
  expect(brief(await checkFiles(files))).toEqual(["error unknown-field 9:1"]);
});

(process.platform === "linux" ? test : test.skip)("a folder with no package takes no name from another", async () => {
  expect((await checkFiles({ ...staged("leaf@1.0.0"), "staging-area/Leaf/README.md": "" })).findings).toEqual([]);
});
