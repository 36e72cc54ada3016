import { fromLatest } from "../../src/browser/checker/initial-draft.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { newPackage } from "../../src/operations/new.js";
import { lookUpPublished } from "../../src/store/published.js";
import { checkChange, publishFolder } from "../support/checking.js";
import { expectFindings } from "../support/data.js";
import { folder } from "../support/folders.js";
import { staged } from "../support/scripts.js";

const versions = (list) => Object.assign({}, ...list.map((version) => staged(`leaf@${version}`)));

async function registry(released, yanked = []) {
  const yanks = yanked.map((version) => `leaf@${version}: Wrong.`).join(", ");
  const root = folder({ ...versions([...released, ...yanked]), "accession.yml": `yanked: { ${yanks} }` });
  await publishFolder(root);
  return root;
}

test.each([
  ["11.0.0", ["1.0.0"], []],
  ["1.11.0", ["1.0.0"], []],
  ["1.0.11", ["1.0.0"], []],
  ["11.0.1", ["1.0.0"], ["11.0.0"]],
])("%s jumps after %j and the yanked %j", async (version, released, yanked) => {
  expectFindings(
    await checkChange(await registry(released, yanked), versions([version])),
    new RegExp(`^warning version-jump .*from 1.0.0 to ${version}.* 1.0.1, 1.1.0 or 2.0.0,`),
  );
});

test.each([
  [["2.0.0-rc.1", "2.0.0", "3.0.0"], ["1.4.2"], []],
  [["1.2.0"], ["1.0.0"], ["1.1.0"]],
  [["1.1.0"], ["1.0.0"], ["11.0.0"]],
  [["1.5.0"], ["1.0.0", "2.0.0"], []],
  [["2026.6.0"], ["2024.1.0"], []],
])("%j may follow %j and the yanked %j", async (added, released, yanked) => {
  expectFindings(await checkChange(await registry(released, yanked), versions(added)));
});

test.each([
  [["1.0.0"], "1.0.0", "1.0.1"],
  [[], "11.0.0", "11.0.1"],
])("with %j beside a yanked 11.0.0, `new` and the submit page copy %s to %s", async (released, copiedFrom, next) => {
  const root = await registry(released, ["11.0.0"]);
  const draft = await fromLatest(await lookUpPublished(new FolderTree(root)), "leaf");
  expect(draft.text).toContain(`MajorVersion: ${parseInt(next)}\nMinorVersion: 0\nPatchVersion: 1\n`);
  const made = await newPackage({ root, cwd: root, env: process.env }, { name: "leaf", bump: "patch" });
  expect(made).toMatchObject({ copiedFrom, path: `staging-area/leaf/leaf@${next}.py` });
});
