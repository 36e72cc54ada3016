import { checkPackage, edited, expectFindings } from "../support/data.js";

const link = (id) => ({ "@id": id });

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
      "c-ro-crate-metadata.json": { ...CRATE, "@graph": [descriptor, root, { "@id": part, "@type": "File" }] },
    });
  };
  expectFindings(await detached("https://example.org/a.txt"));
  expectFindings(await detached("a.txt"), /detached crate/);
});
