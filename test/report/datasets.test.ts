import { rmSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../src/check/check.js";
import { withDatasets } from "../../src/check/datasets.js";
import { wholeSnapshot } from "../../src/check/snapshot.js";
import { pendingOf, reportOf } from "../../src/check/verdict.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { citePackage } from "../../src/operations/cite.js";
import { reportJson } from "../../src/report/json.js";
import { reportMarkdown } from "../../src/report/markdown.js";
import { reportText } from "../../src/report/text.js";
import { publishFolder } from "../support/checking.js";
import { inside } from "../support/data.js";
import { folder, write } from "../support/folders.js";
import { expectValid } from "../support/schemas.js";

const SETTINGS = { "package.yml": "Publish: true\nSummary: Leaves.\nAuthors: [{ FullName: Example Author }]" };
const many = (length, make) => Array.from({ length }, (_, at) => make(at));

async function reportIn(root) {
  const snapshot = await wholeSnapshot(new FolderTree(root));
  const verdict = await check(snapshot);
  const report = await withDatasets(reportOf(verdict), pendingOf(verdict), snapshot, new Date("2026-01-02"));
  expectValid("report", JSON.parse(reportJson(report)));
  return report;
}

async function nextVersion(before, after) {
  const root = folder(inside({ ...SETTINGS, ...before }));
  await publishFolder(root);
  return write(root, inside({ ...SETTINGS, ...after }, "staging-area/leaf/leaf@1.1.0"));
}

test.each(["", "doi: 10.5072/tool"])("a card has the citation that `cite` prints later (%s)", async (doi) => {
  const cff = `title: Leaf tool\nlicense: MIT\ndate-released: 2019-05-01\n${doi}`;
  const root = folder({
    "accession.yml": "title: Plant data\nurl: https://data.example.org/",
    ...inside({ ...SETTINGS, "CITATION.cff": cff, "a.csv": "leaf,area\nfirst,1\n" }),
  });
  const report = await reportIn(root);
  await publishFolder(root);
  const context = { root, cwd: root, env: { ACCESSION_CACHE: folder() }, note() {}, warn() {} };
  const cited = await citePackage(context, { registry: root, wanted: "leaf@1.0.0", format: "text" });
  expect(report.datasets[0].citation).toBe(cited);
  expect(reportText(report)).toContain(`Citation: ${cited}
  It takes Authors from package.yml; ${doi ? "Issued, Title and DOI" : "Issued and Title"} from CITATION.cff${doi ? "\n  ⚠️ Is that DOI this data's? A CITATION.cff often describes software" : ""}
  Licence: MIT, from CITATION.cff`);
});

test("a new version shows its effect in every format, and no cell", async () => {
  const rows = (length, rest) => many(length, (at) => `cell${at},${rest}\n`).join("");
  const before = { "a.csv": `id,area,mass\n${rows(1704, "1,2")}`, "old.csv": "id,n\ncell,1\n" };
  const after = { "a.csv": `id,area,<b>\n${rows(99, "1.5,2")}`, "notes.txt": "cell" };
  const report = await reportIn(await nextVersion(before, after));
  expect(reportText(report)).toContain(`  Since 1.0.0:
    Files added: notes.txt
    Files gone: old.csv
    Files changed: a.csv
    Table a.csv: 1,704 rows, 3 columns → 99 rows, 3 columns, ⚠️ which is 1,605 rows fewer; columns added: <b>; columns gone: mass; columns retyped: area (integer → number)
    Table old.csv is gone: 1 row, 2 columns
`);
  expect(reportMarkdown(report)).toContain("rows fewer; columns added: <code>&lt;b&gt;</code>");
  expect(JSON.parse(reportJson(report)).datasets[0].effect.tables[0]).toMatchObject({ gone: ["mass"] });
  for (const format of [reportText, reportMarkdown, reportJson]) expect(format(report)).not.toContain("cell");
});

test("a figure for part of a table says so, and a column that was not read is not gone", async () => {
  const names = many(60, (at) => `n${at}_id`);
  const wide = (header) => ({ "wide.csv": `${header.join()}\n${header.map(() => 1).join()}\n` });
  const long = { "long.csv": `id,n\n${"a,1\n".repeat(60_000)}`, "bad.parquet": "no" };
  const text = reportText(await reportIn(await nextVersion(wide(names), { ...wide(["first", ...names]), ...long })));
  expect(text).toContain("1 row, 60 columns → 1 row, 61 columns (looked at only the first 50 columns)");
  expect(text).toMatch(/long.csv: at least 50,\d+ rows, 2 columns: id and n \(looked at only the first 50,000 rows\)/);
  expect(text).toContain("Not read, nor searched for personal data: bad.parquet");
});

test("a table whose stored file is lost is not compared", async () => {
  const root = await nextVersion({ "a.csv": "id,n\na,1\n" }, { "a.csv": "id,n\na,2\n" });
  rmSync(join(root, "index/blobs"), { recursive: true });
  expect((await reportIn(root)).datasets[0].effect).toMatchObject({ tables: [], uncompared: ["a.csv"] });
});
