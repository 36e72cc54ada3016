import { files } from "../../support/microdata.js";
import { createHash } from "node:crypto";
import { checkFiles } from "../../support/checking.js";
import { checkPackage, edited, expectFindings, inside } from "../../support/data.js";
import { PROJECT, read } from "../../support/folders.js";

const link = (id) => ({ "@id": id });

const DATA = "area\n1\n";
const hash = (algorithm) => createHash(algorithm).update(DATA).digest("hex");
const DATASET = {
  "@type": "sc:Dataset",
  conformsTo: "http://mlcommons.org/croissant/1.0",
  name: "Leaf areas",
  description: "One row for each leaf.",
  distribution: [
    {
      "@type": "cr:FileObject",
      "@id": "table",
      contentUrl: "data/a.csv",
      encodingFormat: "text/csv",
      sha256: hash("sha256"),
    },
    { "@type": "cr:FileObject", "@id": "inner", containedIn: link("table"), encodingFormat: "text/csv" },
    { "@type": "cr:FileSet", "@id": "all", includes: "data/*.csv", encodingFormat: "text/csv" },
  ],
  recordSet: [
    {
      "@type": "cr:RecordSet",
      "@id": "leaves",
      key: link("leaves/area"),
      field: [
        {
          "@type": "cr:Field",
          "@id": "leaves/area",
          name: "area",
          dataType: "sc:Float",
          source: { fileObject: link("table"), extract: { column: "area" } },
        },
      ],
    },
  ],
};
const files = (changes, path = "metadata.json") => ({ [path]: edited(DATASET, changes), "data/a.csv": DATA });

test.each([
  [{}, "metadata.json"],
  [
    {
      "distribution.0.@type": "sc:FileObject",
      "distribution.0.sha256": undefined,
      "distribution.0.md5": hash("md5"),
    },
    ".biotope/datasets/data/a.jsonld",
  ],
])("passes %j in %s", async (changes, path) => {
  const { findings, record } = await checkPackage(files(changes, path));
  expect(findings).toEqual([]);
  expect(record.kind).toBe("croissant");
  expect(record.tables[0]).toEqual({ path, name: "leaves", columns: [{ name: "area", type: "sc:Float" }] });
});

test.each([
  [{ "@type": "sc:Thing" }, /expected a Dataset/],
  [{ "distribution.0.contentUrl": undefined }, /has no contentUrl/],
  [{ "distribution.0.encodingFormat": undefined }, /has no encodingFormat/],
  [{ "distribution.0.sha256": undefined }, /has no sha256 or md5/],
  [{ "distribution.0.sha256": "0".repeat(64) }, /hash-mismatch/],
  [{ "distribution.0.contentUrl": "data/b.csv" }, /missing-file .*Did you mean `data\/a.csv`/],
  [{ "distribution.0.contentUrl": "https://example.org/a.csv" }, /^notice unchecked/],
  [{ "distribution.1.containedIn": link("tabel") }, /containedIn refers to "tabel".*Did you mean `table`/],
  [{ "distribution.1.@id": "in ner" }, /white space/],
  [{ "distribution.2.includes": "*.png" }, /matches no file/],
  [{ "recordSet.0.field.0.source.fileObject": link("gone") }, /fileObject refers to "gone"/],
])("with %j", async (changes, finding) => expectFindings(await checkPackage(files(changes)), finding));

test("biotope's extra fields are the docs' example policy, not a default", async () => {
  const [, settings] = /## Croissant[^]*?```yaml\n([^]*?)```/.exec(read(PROJECT, "docs/data-kinds.md"));
  const under = (changes) => checkFiles({ "accession.yml": settings, ...inside(files(changes)) });
  expectFindings(await under({}), /policy .*Authors is missing/, /policy .*DateCreated is missing/);
  expectFindings(await under({ creator: { name: "Example Author" }, dateCreated: "2026-01-01" }));
  expectFindings(
    await under({ creator: "Example Author", dateCreated: "2026-01-01", description: "Short." }),
    /policy metadata.json:5 Description/,
  );
});
