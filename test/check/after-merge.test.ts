import { brief, checkChange, checkFolder, publishFolder } from "../support/checking.js";
import { folder, write } from "../support/folders.js";
import { pathOf, script, staged } from "../support/scripts.js";

describe("with a preview that claims a name", () => {
  const CLAIM = {
    "accession.yml": "rules: { name-mismatch: off }",
    [pathOf("long-leaf@1.0.0")]: script("leaf@1.0.0", { publish: false }),
  };

  test.each([
    ["leaf@2.0.0", "leaf@2.0.0", /long-leaf@1.0.0.py would fail.*the folder "leaf" holds it/],
    ["a-leaf@2.0.0", "leaf@2.0.0", /long-leaf@1.0.0.py would fail.*also claimed/],
  ])("a change that takes it from %s fails itself", async (path, id, message) => {
    expect(await checkChange(folder(CLAIM), { [pathOf(path)]: script(id) })).toMatchObject({
      findings: [{ level: "error", file: pathOf(path), message: expect.stringMatching(message) }],
      pending: [],
    });
  });

  test("of several new packages, the one that takes the name is blamed", async () => {
    const { findings } = await checkChange(folder(CLAIM), { ...staged("bark@1.0.0"), ...staged("leaf@2.0.0") });
    expect(findings.map(({ file }) => file)).toEqual([pathOf("leaf@2.0.0")]);
  });

  test("another change passes, whatever was already broken", async () => {
    const base = folder({ ...CLAIM, [pathOf("twig@1.0.0")]: "broken" });
    expect(brief(await checkChange(base, staged("stem@1.0.0")))).toEqual([]);
  });
});

test("a release with a similar name does not make a merged preview fail, but does stop its publication", async () => {
  const root = folder({
    "accession.yml": "rules: { similar-name: error }",
    ...staged("invemio@1.0.0", { publish: false }),
  });
  expect(brief(await checkChange(root, staged("invenio@1.0.0")))).toEqual([]);
  await publishFolder(write(root, staged("invenio@1.0.0")));
  expect(brief(await checkFolder(root))).toEqual(["notice similar-name 3:7"]);
  expect(brief(await checkChange(root, staged("invemio@1.0.0")))).toEqual(["error similar-name 3:7"]);
});
