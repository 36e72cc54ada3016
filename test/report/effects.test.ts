import { join } from "node:path";
import { checkingSnapshot } from "../../src/check/snapshot.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { createReport } from "../../src/model/report.js";
import { effectsOf } from "../../src/publish/effects.js";
import { reportJson } from "../../src/report/json.js";
import { reportMarkdown } from "../../src/report/markdown.js";
import { reportText } from "../../src/report/text.js";
import { checkChange, publishFolder } from "../support/checking.js";
import { copy, folder, PROJECT, write } from "../support/folders.js";
import { pathOf, staged } from "../support/scripts.js";

const SETTINGS = {
  owners: { leaf: ["keeper"] },
  yanked: { "leaf@1.0.0": "Miscounts." },
  deprecated: { bark: "Use leaf." },
  corrected: { "stem@1.0.0": { reason: "A slip.", Summary: "Checks the stems of Private Person." } },
};
const configured = (settings) => ({ "accession.yml": { ...SETTINGS, ...settings } });
const listed = (report) => JSON.parse(reportJson(report)).effects.map(({ action, subject }) => `${action} ${subject}`);
let base;
beforeAll(async () => {
  base = folder(Object.assign({}, ...["leaf@1.0.0", "leaf@1.1.0", "stem@1.0.0", "bark@1.0.0"].map((id) => staged(id))));
  await publishFolder(base);
  await publishFolder(write(base, configured()));
});

test("a pull request lists what publishing then records, and its settings with old and new values", async () => {
  const files = {
    ...staged("root@1.0.0"),
    ".github/workflows/registry.yml": "on: push",
    ...configured({
      owners: { leaf: ["other"] },
      rules: { "not-owner": "off" },
      yanked: { "leaf@1.1.0": "Crashes." },
      deprecated: { stem: "Use leaf." },
      corrected: { "stem@1.0.0": { reason: "A name.", Summary: "Checks stems." } },
    }),
  };
  const report = await checkChange(base, files);
  expect(reportText(report)).toContain(`What the merge does:
  Publishes root@1.0.0 (cannot be undone)
  Changes what runs on GitHub, in .github/workflows/registry.yml
  Changes the setting owners: It says who is expected to change a package.
    leaf: keeper → other
  Changes the setting rules: These levels judge every later pull request.
    not-owner: warning → off
  Yanks leaf@1.1.0: Crashes.
  Takes back the yank of leaf@1.0.0
  Deprecates stem: Use leaf.
  Takes back the deprecation of bark
  Corrects stem@1.0.0: A name.
    Summary: Checks the stems of Private Person. → Checks stems.
`);
  expect(reportMarkdown(report)).toContain("  | <code>leaf</code> | <code>keeper</code> | <code>other</code> |");

  const merged = write(copy(base), files);
  const plain = await effectsOf(await checkingSnapshot(new FolderTree(merged)), report.pending);
  expect(plain).toEqual(expect.arrayContaining(report.effects.slice(0, 5)));
  const { yanks, deprecations, corrections } = (await publishFolder(merged)).changes;
  expect(plain).toHaveLength([...yanks, ...deprecations, ...corrections].length);
});

test("a pull request that only yanks is not headed by a count of packages", async () => {
  const report = await checkChange(base, configured({ yanked: { ...SETTINGS.yanked, "leaf@1.1.0": "Crashes." } }));
  expect(reportText(report)).toBe(
    "Checked this change: no findings.\nWhat the merge does:\n  Yanks leaf@1.1.0: Crashes.\n",
  );
});

test.each([
  ["https://example.org/newer/scan.tif", { "scans@1.0.0": { "raw/scan.tif": "https://example.org/newer/scan.tif" } }],
  ["https://example.org/scan.tif", {}],
])("a move to %s shows the address that it replaces", async (address, moved) => {
  const report = await checkChange(join(PROJECT, "test/frozen/format-2"), { "accession.yml": { moved } });
  expect(listed(report)).toEqual(["move scans@1.0.0"]);
  expect(reportText(report)).toContain(
    `  Moves remote files of scans@1.0.0\n    raw/scan.tif: https://example.org/new/scan.tif → ${address}\n`,
  );
});

test("a swapped key comes before a harmless setting, with the parts that differ", async () => {
  const keys = (x) => [{ kty: "EC", crv: "P-256", x: x.repeat(43), y: "A".repeat(43) }];
  const signed = write(copy(base), configured({ keys: keys("E") }));
  const { effects } = JSON.parse(
    reportJson(await checkChange(signed, configured({ title: "Leaves", keys: keys("I") }))),
  );
  expect(effects).toMatchObject([
    { subject: "keys", differences: [{ subject: "Entry 1, x", before: "E".repeat(43), after: "I".repeat(43) }] },
    { subject: "title" },
  ]);
});

test("a takedown is marked as permanent, and repeats nothing of the release", async () => {
  const report = await checkChange(base, {
    [pathOf("stem@1.0.0")]: null,
    ...configured({ corrected: {}, removed: { "stem@1.0.0": "Personal data." }, erased: ["stem@1.0.0"] }),
  });
  expect(listed(report)).toEqual(["erase stem@1.0.0", "remove stem@1.0.0"]);
  expect(reportMarkdown(report).match(/cannot be undone/g)).toHaveLength(2);
  expect(reportText(report) + reportMarkdown(report) + reportJson(report)).not.toMatch(/Private|leaves/);
});

test("deleting a recorded removal's line is warned of, while changing it is harmless", async () => {
  const removed = (reason) => configured({ removed: { "leaf@1.1.0": reason } });
  const root = write(copy(base), { [pathOf("leaf@1.1.0")]: null, ...removed("Copied.") });
  await publishFolder(root);
  expect((await checkChange(root, configured())).findings).toMatchObject([
    { level: "warning", message: expect.stringContaining("may bring its files back unnoticed") },
  ]);
  expect((await checkChange(root, removed("Stolen."))).findings).toMatchObject([{ level: "notice" }]);
});

test("a change that mends a broken configuration cannot hide a removal in it", async () => {
  const broken = write(copy(base), { "accession.yml": "rules: 1", [pathOf("bark@1.0.0")]: null });
  const report = await checkChange(broken, configured({ removed: { "bark@1.0.0": "Copied." } }));
  expect(listed(report)).toContain("remove bark@1.0.0");
});

test("a list that is too long loses its details first, and always counts what is permanent", () => {
  const markdown = (length) => {
    const pending = Array.from({ length }, (_, n) => ({ name: `p${n}`, version: "1.0.0", summary: "é".repeat(300) }));
    const effects = [
      { action: "remove", subject: "stem@1.0.0" },
      { action: "yank", subject: "leaf@1.0.0" },
    ];
    return reportMarkdown({ ...createReport({ checked: [], findings: [], pending }), effects }, 59_000);
  };
  expect(markdown(500).match(/p\d+@/g)).toHaveLength(500);
  const cut = markdown(20_000);
  expect(Buffer.byteLength(cut)).toBeLessThan(59_000);
  expect(cut).toMatch(/1 removal and 20,000 releases, which cannot be undone[^]*stem@1[^]* others[^]*leaf@1/);
});
