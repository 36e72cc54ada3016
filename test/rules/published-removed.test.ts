import { publishFolder } from "../support/checking.js";
import { folder, read, readJson, write } from "../support/folders.js";
import { pathOf, script, staged } from "../support/scripts.js";

async function published(files) {
  const root = folder(files);
  await publishFolder(root);
  return root;
}

test("a removed release is a warning, and stays served", async () => {
  const root = await published({ ...staged("leaf@1.0.0"), ...staged("stem@1.0.0") });
  const { report } = await publishFolder(write(root, { "staging-area/leaf": null }));
  expect(report.findings).toMatchObject([{ rule: "published-removed", level: "warning", file: pathOf("leaf@1.0.0") }]);
  expect(readJson(root, "index/index.json").map(({ RepoPath }) => read(root, RepoPath))).toEqual([
    script("leaf@1.0.0"),
    script("stem@1.0.0"),
  ]);
});
