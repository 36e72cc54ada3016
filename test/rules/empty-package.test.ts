import { checkChange } from "../support/checking.js";
import { checkPackage, CREDITED, expectFindings, inside } from "../support/data.js";
import { folder } from "../support/folders.js";
import { staged } from "../support/scripts.js";

test.each([{}, { "raw/.gitkeep": "" }])("a dataset with only package.yml and %j is not published", async (files) => {
  const result = await checkPackage({ "package.yml": CREDITED, ...files });
  expectFindings(result, /^error empty-package package.yml:1 This package has no data/);
  expect(result.pending).toEqual([]);
});

test("a remote file is data", async () => {
  const remote = `RemoteFiles: [{ Path: a.bin, URL: "https://data.example.org/a.bin", Size: 1, SHA256: ${"a".repeat(64)} }]`;
  expect((await checkPackage({ "package.yml": CREDITED + remote })).pending).toHaveLength(1);
});

test("an empty preview gets a warning in its pull request, and stops nothing once it is merged", async () => {
  const preview = { "package.yml": CREDITED.replace("true", "false") };
  expectFindings(await checkChange(folder(staged("stem@1.0.0")), inside(preview)), /^warning empty-package/);
  expectFindings(await checkPackage(preview), /^notice empty-package/);
});
