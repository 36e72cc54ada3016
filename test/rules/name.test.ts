import { brief, checkFiles, checkFolder, onlyFinding, publishFolder } from "../support/checking.js";
import { folder, readJson, write } from "../support/folders.js";
import { pathOf, script, staged } from "../support/scripts.js";

test.each(["Leaf@2.0.0", "leaf@1.0.0-RC"])("%s differs from a published one only by case", async (id) => {
  const root = folder(staged("leaf@1.0.0-rc"));
  await publishFolder(root);
  write(root, { "staging-area/leaf": null, "accession.yml": 'rules: { published-removed: "off" }', ...staged(id) });
  expect(onlyFinding(await checkFolder(root))).toMatch(/only by case/);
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

(process.platform === "linux" ? test : test.skip)("a folder with no package takes no name from another", async () => {
  expect((await checkFiles({ ...staged("leaf@1.0.0"), "staging-area/Leaf/README.md": "" })).findings).toEqual([]);
});
