import { sha256 } from "../../../src/model/hash.js";
import { AT, checkPackage, edited, expectFindings } from "../../support/data.js";

const link = (id) => ({ "@id": id });

const CONTEXT_12 = "https://w3id.org/ro/crate/1.2/context";

const CRATE = {
  "@context": "https://w3id.org/ro/crate/1.1/context",
  "@graph": [
    {
      "@id": "ro-crate-metadata.json",
      "@type": "CreativeWork",
      about: link("./"),
      conformsTo: link("https://w3id.org/ro/crate/1.1"),
    },
    {
      "@id": "./",
      "@type": "Dataset",
      name: "Leaves",
      description: "Scans.",
      license: link("https://example.org/licence"),
      datePublished: "2026-01",
      author: link("#a"),
      hasPart: [link("a%20b.txt"), link("scan.d")],
    },
    { "@id": "a%20b.txt", "@type": ["File", "Dataset"] },
    { "@id": "scan.d", "@type": ["File", "Dataset"], hasPart: [link("scan.d/sub/1.bin")] },
    { "@id": "scan.d/sub/1.bin", "@type": "File" },
    { "@id": "a%20b.txt#col=1", "@type": "File" },
    { "@id": "#a", "@type": "Person", name: "Example Author" },
  ],
};
const crate = (changes, files = {}) =>
  checkPackage({ "ro-crate-metadata.json": edited(CRATE, changes), "a b.txt": "", "scan.d/sub/1.bin": "", ...files });

test("passes with encoded ids, fragments and an ARC's folder", async () => {
  expect(await crate({})).toMatchObject({
    findings: [],
    record: {
      kind: "ro-crate",
      metadata: {
        Summary: "Leaves",
        License: "https://example.org/licence",
        Authors: [{ FullName: "Example Author" }],
      },
    },
  });
});

test.each([
  [{ "@context": undefined }, {}, /@context is missing/],
  [{ "@graph.6.@type": undefined }, {}, /@type is missing/],
  [{ "@graph.0.about": link("elsewhere/") }, {}, /no about/],
  [{ "@graph.0.conformsTo": undefined }, {}, /no conformsTo/],
  [{ "@graph.0.@id": "other.json" }, {}, /no metadata descriptor/],
  [{ "@graph.1.name": undefined }, {}, /json:\d+ The root's name is missing/],
  [{ "@graph.1.datePublished": "2026-02-30" }, {}, /ISO 8601/],
  [{ "@graph.1.version": "2.0" }, {}, /version-mismatch/],
  [{ "@graph.1.@id": "urn:a", "@graph.0.about": link("urn:a") }, {}, /ends with a slash/],
  [{ "@graph.1.author": { name: "Inline" } }, {}, /must be flat/],
  [{ "@graph.1.hasPart": [link("scan.d")] }, {}, /"a%20b.txt" cannot be reached/],
  [{}, { "a b.txt": null }, /missing-file .*"a b.txt"/],
  [{}, { "scan.d/2.bin": "" }, /leaves out "scan.d\/2.bin"/],
  [{ "@graph.3.hasPart.1": link("scan.d/gone") }, {}, /lists "scan.d\/gone"/],
  [{ "@graph.3.@type": "File" }, {}, /is a folder, but is typed as a File/],
])("refuses %j %j", async (changes, files, finding) => expectFindings(await crate(changes, files), finding));

test("a detached crate of 1.2 has only entities on the web", async () => {
  const detached = (part) => {
    const [descriptor, root] = edited(CRATE, {
      "@graph.0.conformsTo": link("https://w3id.org/ro/crate/1.2"),
      "@graph.0.about": link("https://example.org/c"),
      "@graph.1.@id": "https://example.org/c",
      "@graph.1.hasPart": link(part),
    })["@graph"];
    return checkPackage({
      "c-ro-crate-metadata.json": {
        "@context": CONTEXT_12,
        "@graph": [descriptor, root, { "@id": part, "@type": "File" }],
      },
    });
  };
  expectFindings(await detached("https://example.org/a.txt"));
  expectFindings(await detached("a.txt"), /detached crate/);
});

const declaring = (version) => ({
  "@context": `https://w3id.org/ro/crate/${version}/context`,
  "@graph.0.conformsTo": link(`https://w3id.org/ro/crate/${version}`),
});
const adding = (id, type, properties = {}) => ({ "@graph.7": { "@id": id, "@type": type, ...properties } });
const PROFILE = "https://example.org/profile";
const WORKFLOW = ["File", "SoftwareSourceCode", "ComputationalWorkflow"];

test.each([
  [{ "@context": "https://w3id.org/ro/crate/1.1/context" }, /names RO-Crate 1.2, but @context is ".*1.1/],
  [{ "@context": { name: "http://schema.org/name" } }, /does not refer to that version's context/],
  [{ "@graph.1.datePublished": ["2026-01-30", "2026-01-31"] }, /expected a single date/],
  [{ "@graph.1.datePublished": 2026 }, /expected a date in quotes/],
  [{ "@graph.1.conformsTo": link(PROFILE) }, /no Profile entity/],
  [{ "@graph.1.conformsTo": link(PROFILE), ...adding(PROFILE, "CreativeWork") }, /not typed as a Profile/],
  [{ "@graph.1.conformsTo": link("https://w3id.org/ro/crate") }, /only marks other crates/],
  [{ "@graph.1.identifier": link("#id"), ...adding("#id", "PropertyValue") }, /PropertyValue with no value/],
  [{ "@graph.1.author": "#a" }, /refers to the entity "#a" with plain text/],
  [{ "@graph.1.thumbnail": link("#a") }, /thumbnail .* is not a File/],
  [{ "@graph.1.citation": link("#paper") }, /^warning .* no URL/],
  [{ "@graph.2.@id": "a b.txt" }, /^warning .* has a space.*a%20b.txt/],
  [adding("file:///data/a.txt", "File"), /names a place on one computer/],
  [adding("#tool", "SoftwareApplication", { name: "Tool" }), /"#tool" has no url or version/],
  [adding("#r", "ComputerLanguage", { url: "https://example.org", version: "4" }), /"#r" has no name/],
  [adding("#run", "SoftwareSourceCode", { name: "Run" }), /script "#run" lacks File/],
  [{ "@graph.2.@type": WORKFLOW }, /workflow .* has no name/],
  [{ "@graph.2.@type": ["File", "ComputationalWorkflow"], "@graph.2.name": "Run" }, /lacks SoftwareSourceCode/],
])("finds %j in 1.2, and not in 1.1", async (changes, finding) => {
  expectFindings(await crate({ ...declaring("1.2"), ...changes }), finding);
  expectFindings(await crate(changes));
});

test.each([
  [{ "@graph.1.conformsTo": link(PROFILE), ...adding(PROFILE, ["CreativeWork", "Profile"]) }],
  [{ "@context": [CONTEXT_12, { leaf: "https://example.org/leaf" }] }],
  [{ "@graph.1.datePublished": ["2026-01-31"] }],
  [{ ...declaring("1.2-DRAFT"), ...adding("#tool", "SoftwareApplication") }],
  [declaring("1.3")],
  [
    {
      "@graph.2": { "@id": "a%20b.txt", "@type": WORKFLOW, name: "Run", hasPart: link("#step") },
      ...adding("#step", "SoftwareSourceCode", { name: "Step" }),
    },
  ],
])("passes %j", async (changes) => expectFindings(await crate({ ...declaring("1.2"), ...changes })));

test("warns of a preview that is not HTML5", async () => {
  const previewed = (page) => crate(declaring("1.2"), { "ro-crate-preview.html": page });
  expectFindings(await previewed("<!DOCTYPE html><html></html>"));
  expectFindings(await previewed("<html></html>"), /^warning .*no doctype/);
});

test.each([
  [{ "@graph.1.datePublished": "2026-01-31 09:30:00+00:00" }, /^warning .*2026-01-31T09:30:00\+00:00/],
  [{ "@graph.1.datePublished": "202601" }, /^warning .*"2026-01"/],
  [{ "@graph.1.name": link("#a") }, /name is not text/],
  [{ "@graph.1": { ...CRATE["@graph"][1], name: undefined, "schema:name": "Leaves" } }, /must use the short name/],
  [{ "@graph.0.about": [link("./"), link("#a")] }, /about several entities/],
  [{ "@graph.6.name": { "@value": "A", "@id": "#b" } }, /both @value and @id/],
  [{ "@graph.6.name": { "@value": "A", "@language": "en", "@type": "Text" } }, /both @language and @type/],
  [{ "@graph.6.name": { "@value": 1, "@language": "en" } }, /@value is not text/],
])("finds %j in any version", async (changes, finding) => expectFindings(await crate(changes), finding));

test("finds a crate in a BagIt bag, and takes paths from data/", async () => {
  const payload = { "data/ro-crate-metadata.json": CRATE, "data/scan.d/sub/1.bin": "" };
  const bagOf = (files) => {
    const listed = Object.entries(files).filter(([path]) => path.startsWith("data/"));
    const bytesOf = (content) => (typeof content === "string" ? content : JSON.stringify(content, null, 2));
    const manifest = listed.map(([path, content]) => `${sha256(bytesOf(content))} ${path}\n`).join("");
    return { ...files, "bagit.txt": "BagIt-Version: 1.0\n", "manifest-sha256.txt": manifest };
  };
  const isMissing = ({ rule }) => rule === "missing-file";
  expect(await checkPackage(bagOf({ ...payload, "data/a b.txt": "" }))).toMatchObject({
    record: { kind: "ro-crate", metadata: { Summary: "Leaves" } },
  });
  expect((await checkPackage(bagOf({ ...payload, "a b.txt": "" }))).findings.filter(isMissing)).toMatchObject([
    { file: `${AT}/data/ro-crate-metadata.json`, message: expect.stringContaining('"a b.txt" is missing') },
  ]);
});

describe("metadata", () => {
  const metadata = async (changes) => (await crate(changes)).record.metadata;
  const licensed = (properties) => ({
    "@graph.1.license": link("#LICENSE"),
    ...adding("#LICENSE", "CreativeWork", properties),
  });

  test("resolves a person as ARCtrl writes one", async () => {
    const person = {
      "@id": "#Person_Ada_Example",
      "@type": "Person",
      givenName: "Ada",
      additionalName: "B.",
      familyName: "Example",
      email: "mailto:ada@example.org",
      identifier: "http://orcid.org/0000-0000-0000-0001",
      affiliation: link("https://example.org/institute"),
    };
    const { Authors } = await metadata({
      "@graph.1.creator": link(person["@id"]),
      "@graph.6": person,
      ...adding("https://example.org/institute", "Organization", { name: "Example Institute" }),
    });
    expect(Authors).toEqual([
      {
        FullName: "Ada B. Example",
        GivenName: "Ada B.",
        FamilyName: "Example",
        Email: "ada@example.org",
        ORCID: "https://orcid.org/0000-0000-0000-0001",
        Affiliation: "Example Institute",
        AffiliationLink: "https://example.org/institute",
      },
    ]);
  });

  test.each([
    [{ "@graph.1.creator": [] }, "Example Author"],
    [{ "@graph.1.creator": link("#nobody") }, "Example Author"],
    [{ "@graph.1.author": "#a" }, "Example Author"],
    [{ "@graph.1.author": { "@list": [link("#a")] } }, "Example Author"],
    [{ "@graph.6": { "@id": "#a", "@type": "Person", "http://schema.org/familyName": "Example" } }, "Example"],
    [{ "@graph.6": { "@id": "#a", "@type": "Organization", "schema:legalName": "Example Ltd" } }, "Example Ltd"],
    [{ "@graph.6.name": ["Beispiel", { "@value": "Example", "@language": "en" }] }, "Example"],
    [{ "@graph.6.name": undefined }, undefined],
    [{ "@graph.6.name": "${author}" }, undefined],
    [{ "@graph.1.author": "https://orcid.org/0000-0000-0000-0001" }, undefined],
  ])("the author of %j is %s", async (changes, FullName) => {
    expect((await metadata(changes)).Authors?.map((author) => author.FullName)).toEqual(FullName && [FullName]);
  });

  test.each([
    [licensed({ text: "Ask first" }), "Ask first"],
    [licensed({ name: "CC0 1.0", text: "Long terms" }), "CC0 1.0"],
    [licensed({ name: "LICENSE", url: "https://example.org/terms" }), "https://example.org/terms"],
    [licensed({ text: `Pond\nLicence\n\n${"Terms. ".repeat(99)}` }), "Pond Licence …"],
    [licensed({}), undefined],
    [{ "@graph.1.license": link("#LICENSE") }, undefined],
    [{ "@graph.1.license": ["MIT", link("https://example.org/terms"), "MIT"] }, "MIT; https://example.org/terms"],
  ])("the licence of case %# is what it says", async (changes, License) => {
    expect((await metadata(changes)).License).toBe(License);
  });

  test.each([
    [{ "@graph.1.identifier": "https://doi.org/10.1234/leaf" }, "10.1234/leaf"],
    [{ "@graph.1.cite-as": link("https://doi.org/10.1234%2Fleaf") }, "10.1234/leaf"],
    [{ "@graph.1.identifier": link("#i"), ...adding("#i", "PropertyValue", { value: "doi:10.1234/x" }) }, "10.1234/x"],
    [{ "@graph.1.citation": link("https://doi.org/10.1234/paper") }, undefined],
  ])("the DOI of %j is %s", async (changes, DOI) => expect((await metadata(changes)).DOI).toBe(DOI));

  test("takes no id or placeholder for a title, summary or tag", async () => {
    const keywords = ["leaf, ${tag}", link("#term"), link("#gone")];
    const changes = { "@graph.1.keywords": keywords, ...adding("#term", "DefinedTerm", { name: "area, total" }) };
    expect(await metadata(changes)).toMatchObject({
      Title: "Leaves",
      Tags: [{ Name: "leaf" }, { Name: "area, total" }],
    });
    const unfilled = await metadata({ "@graph.1.name": "${title}" });
    expect({ Title: unfilled.Title, Summary: unfilled.Summary }).toEqual({ Title: undefined, Summary: "Scans." });
  });
});
