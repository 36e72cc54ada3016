import { createHash } from "node:crypto";
import { checkPackage, expectFindings } from "../../support/data.js";

const CSV = "pond,depth\nnorth,2\n";
const hash = (algorithm, text = CSV) => createHash(algorithm).update(text).digest("hex");
const SETTINGS = { "package.yml": "Publish: false\n", "depths.csv": CSV };
const CFF = `cff-version: 1.2.0
title: Pond depths
license: [CC0-1.0, MIT]
identifiers:
  - { type: url, value: "https://example.org" }
  - { type: doi, value: 10.5555/ponds.1 }
authors:
  - given-names: Example
    name-particle: van
    family-names: Author
    orcid: https://orcid.org/0000-0002-1825-0097
  - name: Example Institute
`;
const frictionless = (more) => ({ title: "Depths", resources: [{ path: "depths.csv" }], ...more });

test("CITATION.cff gives the title, licences, authors and DOI, and package.yml wins", async () => {
  const result = await checkPackage({
    ...SETTINGS,
    "CITATION.cff": CFF,
    "datapackage.json": frictionless({ keywords: ["water"] }),
  });
  expectFindings(result);
  expect(result.record.metadata).toMatchObject({
    Title: "Pond depths",
    Summary: "Pond depths",
    License: "CC0-1.0; MIT",
    DOI: "10.5555/ponds.1",
    Tags: [{ Name: "water" }],
    Authors: [
      { FullName: "Example van Author", ORCID: "https://orcid.org/0000-0002-1825-0097" },
      { FullName: "Example Institute" },
    ],
  });
  const own = await checkPackage({ "package.yml": "Summary: Ours.\nLicense: CC-BY-4.0\n", "CITATION.cff": CFF });
  expect(own.record.metadata).toMatchObject({ Summary: "Ours.", License: "CC-BY-4.0" });
});

test.each(["\n", "\r\n"])("a CITATION.cff may wrap quoted text without indenting it, at %j", async (lineEnd) => {
  const cff = `title: 'The pond''s\ndepths'\nabstract: "In \\"spring\\",\nnote: by hand." # Wrapped.
authors:\n  - name: "Example\n  Institute"\nkeywords:\n- "fresh\nwater"\n`;
  const result = await checkPackage({ ...SETTINGS, "CITATION.cff": cff.replaceAll("\n", lineEnd) });
  expect(result.record.metadata).toMatchObject({
    Title: "The pond's depths",
    Description: 'In "spring", note: by hand.',
    Authors: [{ FullName: "Example Institute" }],
    Tags: [{ Name: "fresh water" }],
  });
});

test("a quote that a CITATION.cff never closes takes in no other field", async () => {
  const cff = 'title: "Ponds\nabstract: "Depths."\n';
  const result = await checkPackage({ "package.yml": "Summary: Ponds.\n", "CITATION.cff": cff });
  expectFindings(result, /^warning syntax CITATION.cff:1 .*Nothing is taken from this file/);
});

test("datapackage.json gives them too, and a funder is no author", async () => {
  const manifest = frictionless({
    id: "https://doi.org/10.5555/ponds.2",
    licenses: [{ name: "CC0-1.0" }],
    contributors: [{ title: "Example Author" }, { title: "Example Fund", roles: ["funder"] }],
  });
  const { record } = await checkPackage({ ...SETTINGS, "datapackage.json": manifest });
  expect(record.metadata).toMatchObject({
    License: "CC0-1.0",
    DOI: "10.5555/ponds.2",
    Authors: [{ FullName: "Example Author" }],
  });
});

test("a data package's paths and hashes are checked", async () => {
  const resources = [
    { path: "depths.csv", hash: hash("md5") },
    { path: "https://example.org/far.csv" },
    { path: ["depths.csv", "depth.csv"] },
    { path: "../outside.csv" },
    { path: "depths.csv", hash: `sha256:${hash("sha256", "other")}` },
  ];
  expectFindings(
    await checkPackage({ ...SETTINGS, "datapackage.json": frictionless({ resources }) }),
    /^error missing-file datapackage.json:\d+ "depth.csv" is missing/,
    /^error missing-file .*outside the package/,
    /^error hash-mismatch/,
  );
});

test.each(["CITATION.cff", "datapackage.json"])("a %s that cannot be read is a warning", async (name) => {
  const result = await checkPackage({ "package.yml": "Summary: Ponds.\n", [name]: "{ [" });
  expectFindings(result, /^warning syntax .*Nothing is taken from this file/);
  expect(result.record.metadata.Summary).toBe("Ponds.");
});

test("an id or an unfilled template is recorded as no name and no summary", async () => {
  const manifest = frictionless({
    title: "Run ${filename}",
    description: "Set ${HOME} first.",
    contributors: [{ title: "#ada" }, { title: "${owner}" }, { title: "Example Author" }],
  });
  const { metadata } = (await checkPackage({ ...SETTINGS, "datapackage.json": manifest })).record;
  expect(metadata.Title).toBeUndefined();
  expect(metadata.Summary).toBe("leaf, a package of kind data.");
  expect(metadata.Description).toBe("Set ${HOME} first.");
  expect(metadata.Authors.map(({ FullName }) => FullName)).toEqual(["Example Author"]);
});

describe("a bag", () => {
  const BAG = {
    "package.yml": "Summary: Ponds.\n",
    "bagit.txt": "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
    "data/100% depths.csv": CSV,
    "manifest-sha512.txt": `${hash("sha512").toUpperCase()}  data/100%25 depths.csv\r\n`,
  };

  test.each([
    [{}],
    [{ "data/100% depths.csv": "changed" }, /^error hash-mismatch manifest-sha512.txt:1/],
    [{ "data/more.txt": "" }, /^error content .*"data\/more.txt" is in the bag, but not/],
    [{ "tagmanifest-md5.txt": `${hash("md5")} bagit.txt` }, /^error hash-mismatch tagmanifest-md5.txt:1/],
    [{ "tagmanifest-md5.txt": `${hash("md5")} bag-info.txt` }, /^error missing-file/],
    [{ "manifest-sha512.txt": null }, /^error missing-file bagit.txt .*no manifest/],
    [
      {
        "manifest-sha512.txt": `${BAG["manifest-sha512.txt"]}ab data/far.bin`,
        "fetch.txt": "https://example.org/far - data/far.bin",
      },
      /^warning missing-file .*kept elsewhere/,
    ],
  ])("with %j", async (changes, ...findings) => {
    expectFindings(await checkPackage({ ...BAG, ...changes }), ...findings);
  });
});
