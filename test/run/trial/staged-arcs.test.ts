import { existsSync } from "node:fs";
import { join } from "node:path";
import { checkRegistry } from "../../../src/operations/check.js";
import { reportJson } from "../../../src/report/json.js";
import { reportMarkdown } from "../../../src/report/markdown.js";
import { EXAMPLE_ARC } from "../../../src/run/trial/example-arc.js";
import { PYTHON } from "../../../src/runtime/toolchain.js";
import { publishFolder } from "../../support/checking.js";
import { folder, read, write } from "../../support/folders.js";
import { expectValid } from "../../support/schemas.js";
import { SCHEMA_LINE, script, staged, validating } from "../../support/scripts.js";
import { describeWith, onPath } from "../../support/tools.js";

const ARC = "staging-area/plots/plots@1.0.0";
const LIST = `${ARC}/.arc/validation_packages.yml`;
const INPUT = `Inputs: [{ id: fewest, type: int, inputBinding: { prefix: --fewest } }]\n${SCHEMA_LINE}`;
const listing = (...entries) => `validation_packages:\n${entries.map((entry) => `  - { ${entry} }\n`).join("")}`;

async function released(files) {
  const root = folder(files);
  await publishFolder(root);
  return root;
}

/** Stages an ARC with this list. `found` has the findings at the list, as `level rule line message`. */
async function tryArc(root, list, files = {}) {
  write(root, {
    ...Object.fromEntries(EXAMPLE_ARC.map(({ path, base64 }) => [`${ARC}/${path}`, Buffer.from(base64, "base64")])),
    [`${ARC}/package.yml`]: "Summary: Leaf areas by plot.\nLicense: CC0-1.0\nPublish: true",
    [LIST]: list,
    ...files,
  });
  const context = { root, cwd: root, env: process.env, clock: { now: new Date() }, note: () => {} };
  const { report } = await checkRegistry(context, { paths: [], trial: true });
  expectValid("report", JSON.parse(reportJson(report)));
  const runs = report.trials.filter(({ arc }) => arc === ARC);
  const found = report.findings.filter(({ file }) => file === LIST);
  return {
    report,
    fails: report.status === "fail",
    runs: runs.map(({ name, version, outcome }) => `${name}@${version} ${outcome}`),
    found: found.map(({ level, rule, line, message }) => `${level} ${rule} ${line} ${message}`),
  };
}

describeWith("Python", onPath(PYTHON))("a trial of a staged ARC", () => {
  test("runs what it lists, with the list's versions and inputs, on its files", async () => {
    const code = validating('sys.argv[5:] == ["--fewest", "3"] and os.path.exists("isa.investigation.xlsx")');
    const leaves = ["1.0.0", "1.0.1", "1.1.0"].map((version) => staged(`leaf@${version}`, { code, extra: INPUT }));
    const root = await released(Object.assign(staged("stem@1.0.0", { code: validating("False") }), ...leaves));
    const leaf = "name: leaf, version: 1.0.0, roll_forward: latest_patch, inputs: { fewest: 3 }";
    const { report, ...result } = await tryArc(root, listing(leaf, "name: stem"));
    expect(result).toEqual({
      fails: false,
      runs: ["leaf@1.0.1 passed", "stem@1.0.0 failed"],
      found: [expect.stringMatching(/^warning arc-validation 3 The ARC fails 1 critical case of stem@1.0.0. The case/)],
    });
    expect(reportMarkdown(report)).toMatch(/stem@1.0.0.*plots@1.0.0.*ran, and the ARC failed. Critical: /);
  });

  test("can be made to refuse an ARC that fails, but not for a release's crash", async () => {
    const scripts = {
      ...staged("leaf@1.0.0", { code: "exit(3)" }),
      ...staged("stem@1.0.0", { code: validating("0") }),
    };
    const root = write(await released(scripts), { "accession.yml": "rules: { arc-validation: error }" });
    expect(await tryArc(root, listing("name: leaf"))).toMatchObject({
      fails: false,
      runs: ["leaf@1.0.0 broken"],
      found: [expect.stringMatching(/^notice unchecked 2 leaf@1.0.0 gave no verdict.*exit status 3/)],
    });
    expect((await tryArc(root, listing("name: stem"))).fails).toBe(true);
  });

  const STORED = "index/files/leaf/1.0.0/leaf@1.0.0.py";
  const code = validating();

  test.each([
    ["a preview", "name: stem, version: 2.0.0", () => staged("stem@2.0.0", { code, publish: false })],
    ["a script of the same change", "name: stem", () => staged("stem@1.0.0", { code })],
    [
      "a script in the ARC",
      "name: stem",
      () => ({ [`${ARC}/.arc/packages/stem@1.0.0.py`]: script("stem@1.0.0", { code }) }),
    ],
    ["a removed release", "name: leaf", () => ({ "accession.yml": "removed: { leaf@1.0.0: Is harmful. }" })],
    ["changed bytes", "name: leaf", (root) => ({ [STORED]: `${read(root, STORED)}#` })],
  ])("never runs %s", async (_, entry, change) => {
    const marker = join(folder(), "ran");
    const root = await released(staged("leaf@1.0.0", { code: `open(${JSON.stringify(marker)}, "w")\n${code}` }));
    const { runs, found } = await tryArc(root, listing(entry), change(root));
    expect({ runs, found, ran: existsSync(marker) }).toEqual({
      runs: [],
      found: [expect.stringMatching(/^notice unchecked 2 "\w+" was not run/)],
      ran: false,
    });
  });

  test("takes neither a lockfile nor results from the ARC", async () => {
    const seesNoResults = validating('not os.path.exists(".arc-validate-results")');
    const root = await released(staged("leaf@1.0.0", { code: seesNoResults }));
    const { runs } = await tryArc(root, listing("name: leaf"), {
      [`${ARC}/.arc/accession.lock`]: "not a lockfile",
      [`${ARC}/.arc-validate-results/leaf@1.0.0/badge.svg`]: "<svg/>",
    });
    expect(runs).toEqual(["leaf@1.0.0 passed"]);
  });

  test.each([
    ["validation_packages: 3", /^warning arc-validation 1 No package was run/],
    ["validation_packages: [", /^warning arc-validation 1 No package was run/],
    [listing("name: leaf") + "#\n".repeat(50_000), /^warning arc-validation .* the list is over 100 kB/],
    [listing("name: leaf"), /^warning arc-validation 2 .*needs the input fewest/],
    [listing("name: leaf, inputs: { fewest: 1, most: 2 }"), /^warning arc-validation 2 .*has no input "most"/],
  ])("says what is wrong with list %#", async (list, pattern) => {
    const root = await released(staged("leaf@1.0.0", { code, extra: INPUT }));
    expect(await tryArc(root, list)).toMatchObject({ runs: [], found: [expect.stringMatching(pattern)] });
  });

  test("stops after 20 runs, and says so", async () => {
    const names = Array.from({ length: 22 }, (_, at) => `leaf${at}`);
    const root = await released(Object.assign({}, ...names.map((name) => staged(`${name}@1.0.0`, { code }))));
    const { runs, found } = await tryArc(root, listing(...names.map((name) => `name: ${name}`)));
    expect(runs).toHaveLength(20);
    expect(found).toEqual([expect.stringMatching(/^notice unchecked 22 .*leaves out 2 packages/)]);
  });
});
