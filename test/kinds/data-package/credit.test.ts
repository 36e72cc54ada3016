import { storedCredit } from "../../../src/kinds/data-package/stored-credit.js";
import { checkPackage, expectFindings } from "../../support/data.js";

const check = (fields) => checkPackage({ "a.txt": "a", "package.yml": `Summary: Leaf areas.\n${fields}` });

test.each([
  ["Issued: 2019-02-30", /^error schema package.yml:2 .*the calendar does not have/],
  ["Issued: 31.05.2019", /^error schema package.yml:2 .*year-month-day/],
  ["Authors: [{ FullName: Example Author, FamilyName: Autor }]", /^error schema .*is not part of the FullName/],
  ["Authors: [{ FullName: Example Lab, FamilyName: Lab, Organization: true }]", /^error schema .*has both/],
  ["Authors: [{ FullName: Example Author, Organization: Example Lab }]", /^error schema .*goes under Affiliation/],
])("%s is refused", async (fields, pattern) => expectFindings(await check(fields), pattern));

test("a year alone is a date, and a stated organisation is one author", async () => {
  const result = await check("Issued: 2019\nAuthors: [{ FullName: 'Green Leaves, Deep Roots', Organization: true }]");
  expectFindings(result);
  expect(result.record.metadata.Issued).toBe("2019");
});

test.each(["31.05.2019", "May 2019", "2019-02-30", "31052019", "2019.5"])(
  "date-released: %s gets a warning",
  async (date) => {
    const result = await checkPackage({
      "a.txt": "a",
      "package.yml": "Summary: Leaf areas.",
      "CITATION.cff": `title: Leaf areas\ndate-released: ${date}`,
    });
    expectFindings(result, /^warning syntax CITATION.cff:2 No date is taken.*year-month-day/);
    expect(result.record.metadata.Issued).toBeUndefined();
  },
);

/** A file without a text must not be read. */
function creditOf(kind, texts, corrected) {
  const files = Object.keys(texts).map((path) => ({ path, size: 1, sha256: "" }));
  const release = { name: "leaf", version: "1.0.0", kind, metadata: {}, corrected };
  return storedCredit(release, files, async ({ path }) => Buffer.from(texts[path]));
}

test("a stored datapackage.json gives parts and organisations", async () => {
  const contributors = [{ givenName: "Example", familyName: "Second Author" }, { organization: "Green Leaves" }];
  expect(await creditOf("data", { "datapackage.json": JSON.stringify({ contributors }), "a.csv": undefined })).toEqual({
    Authors: [
      { FullName: "Example Second Author", GivenName: "Example", FamilyName: "Second Author" },
      { FullName: "Green Leaves", Organization: true },
    ],
  });
});

test("a stored Croissant manifest gives them too, without its data being read", async () => {
  const manifest = {
    "@context": { "@vocab": "https://schema.org/", sc: "https://schema.org/" },
    "@type": "sc:Dataset",
    name: "leaf",
    datePublished: "20190531",
    creator: { "@type": "sc:Organization", name: "Green Leaves" },
    distribution: [{ "@type": "cr:FileObject", "@id": "a", contentUrl: "a.csv", md5: "0" }],
  };
  expect(await creditOf("croissant", { "metadata.json": JSON.stringify(manifest), "a.csv": undefined })).toEqual({
    Authors: [{ FullName: "Green Leaves", Organization: true }],
    Issued: "2019-05-31",
  });
});

test("package.yml wins over a stored manifest, and a correction over both", async () => {
  const texts = { "CITATION.cff": "date-released: 2019-05-31\nauthors: [{ name: A }]", "package.yml": "Issued: 2018" };
  expect(await creditOf("data", texts, { fields: { Authors: [] } })).toEqual({ Issued: "2018" });
  expect(await creditOf("data", texts, { fields: { Authors: [], Issued: "2017" } })).toEqual({});
});
