import { checkChange, checkFiles, publishFolder } from "../support/checking.js";
import { expectFindings } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";

test.each([
  ["Leaf: [ada]", /^warning owners accession.yml:2 No package "Leaf" .* Did you mean `leaf`/],
  ["leaf: [ada, '@lab/plants']", /^warning owners accession.yml:2 "@lab\/plants" is a team/],
  ["leaf: [ada@example.org]", /^warning owners accession.yml:2 .* is no GitHub account/],
])("the entry %s makes nobody an owner", async (entry, expected) => {
  expectFindings(await checkFiles({ ...staged("leaf@1.0.0"), "accession.yml": `owners:\n  ${entry}` }), expected);
});

test("neither an inherited entry nor one in a file that a change leaves alone is reported", async () => {
  const owners = "owners: { stem: [ada] }";
  expectFindings(await checkFiles({ ...staged("leaf@1.0.0"), "accession.yml": "extends: a.yml", "a.yml": owners }));
  expectFindings(await checkChange(folder({ "accession.yml": owners }), staged("leaf@1.0.0")));
});

describe("a change to accession.yml", () => {
  const BASE = "owners: { leaf: ['@Ada'] }\nyanked:\n  leaf@1.0.0: Wrong.\n";
  let root;
  beforeAll(async () => {
    root = folder({ ...staged("leaf@1.0.0"), ...staged("leaf@1.1.0"), ...staged("stem@1.0.0") });
    await publishFolder(write(root, { "accession.yml": BASE }));
  });

  async function warnings(settings, author) {
    const { findings } = await checkChange(root, { "accession.yml": settings }, author);
    return findings.filter(({ rule }) => rule === "not-owner").map(({ message }) => message);
  }

  test.each([
    ["proposes the yank of leaf@1.1.0", `${BASE}  leaf@1.1.0: Wrong.`],
    ["changes the owner list of leaf", BASE.replace("'@Ada'", "ada, eve")],
    ["deletes the owner list of leaf", BASE.replace("leaf: ['@Ada']", "stem: [eve]")],
    ["changes the yank of leaf@1.0.0", BASE.replace("Wrong", "Bad")],
    ["deletes the yank of leaf@1.0.0", "owners: { leaf: ['@Ada'] }"],
    ["proposes the deprecation of leaf", `${BASE}deprecated: { leaf: Old., stem: Old. }`],
    ["proposes the removal of leaf@1.1.0", `${BASE}removed: { leaf@1.1.0: Wrong. }`],
    ["proposes the erasure of leaf@1.1.0", `${BASE}erased: [leaf@1.1.0]`],
    ["proposes the move of leaf@1.1.0", `${BASE}moved: { leaf@1.1.0: { a.bin: "https://example.org/a" } }`],
    ["proposes the correction of leaf@1.1.0", `${BASE}corrected: { leaf@1.1.0: { reason: Wrong., Title: A } }`],
  ])("that %s needs an owner", async (deed, settings) => {
    expect(await warnings(settings, "eve")).toEqual([`eve ${deed}, but is not among the owners of leaf: Ada.`]);
    expect(await warnings(settings, "ada")).toEqual([]);
  });

  test("is judged by the owners from before it", async () => {
    expect(await warnings(`${BASE.replace("'@Ada'", "eve")}  leaf@1.1.0: Wrong.`, "eve")).toEqual([
      expect.stringContaining("changes the owner list"),
      expect.stringContaining("proposes the yank"),
    ]);
  });
});
