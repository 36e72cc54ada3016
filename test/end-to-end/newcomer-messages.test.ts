import { accession, succeed } from "../support/cli.js";
import { folder, PROJECT, read, write } from "../support/folders.js";
import { EVERY_FIELD, staged } from "../support/scripts.js";

const registry = (files) => folder({ "staging-area/README.md": "", ...files });

test.each(["cite x", "info x", "search x", "install x"])(
  "%s says that a new registry has published nothing",
  async (command) => {
    const { status, stderr } = await accession(registry(), command);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("Nothing is published here yet") });
  },
);

test("outside a registry, one has to be named", async () => {
  const { status, stderr } = await accession(folder(), "cite x");
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("No registry was named") });
});

test("verify speaks of no signer where nothing is signed", async () => {
  const root = registry(staged("leaf@1.0.0"));
  await succeed(root, "publish");
  expect(await succeed(root, "verify")).toMatch(/no findings\. The newest revision is not signed\.\n$/);
});

test("verify says that a missing index may be on a branch", async () => {
  const { status, stderr } = await accession(registry(), "verify");
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("`index-branch`") });
});

test("init lists short steps, and points to a section that the manual has", async () => {
  const printed = await succeed(folder(), "init");
  expect(printed.split("\n").filter((line) => line.length > 120)).toEqual([]);
  const [, section] = /read "(.+)" in the manual/.exec(printed);
  expect(read(PROJECT, "docs/running-a-registry.md")).toContain(`## ${section}`);
});

test("a first run says why it publishes nothing", async () => {
  const preview = registry(staged("leaf@1.0.0", { publish: false }));
  expect(await succeed(preview, "publish")).toContain("Nothing to publish: no package has `Publish: true` yet.");
  const faulty = registry(staged("leaf@1.0.0", { extra: "Authors: 5" }));
  expect((await accession(faulty, "publish --on-error hold")).stdout).toContain("no package is ready yet.");
});

describe("asking for what is only staged", () => {
  let root;
  beforeAll(async () => {
    root = registry({
      ...staged("leaf@1.0.0"),
      ...staged("leaf@1.1.0", { publish: false }),
      ...staged("stem@1.0.0", { publish: false }),
      "staging-area/ponds/ponds@1.0.0/package.yml": "Summary: Ponds.\nPublish: true\n",
      "staging-area/ponds/ponds@1.0.0/a.txt": "1",
    });
    await succeed(root, "new ponds");
    await succeed(root, "new lakes --kind data");
    await succeed(root, "publish");
  });

  test.each([
    ["cite leaf@1.1.0", "A preview cannot be cited"],
    ["cite stem", "A preview cannot be cited"],
    ["install ponds@1.0.1 --preview", "`--preview` covers only scripts"],
    ["install lakes --preview", "`--preview` covers only scripts"],
    ["install leaf@1.1.0", "add `--preview`"],
    ["install stem", "add `--preview`"],
  ])("%s hints: %s", async (command, hint) => {
    const { status, stderr } = await accession(root, command);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(hint) });
  });
});

describe("a fault among the inputs in an ARC's list", () => {
  const LIST = ".arc/validation_packages.yml";
  const listing = (input) => `validation_packages:\n  - name: leaf\n    inputs:\n      ${input}\n`;

  test.each([
    ["fewest: 3,5", `${LIST}:4:15: error: The input fewest of leaf is "3,5"`],
    ["fewst: 3", `${LIST}:4:7: error: leaf has no input "fewst"`],
  ])("is shown on its line: %s", async (input, message) => {
    const root = registry(staged("leaf@1.0.0", { extra: EVERY_FIELD }));
    await succeed(root, "publish");
    const { status, stderr } = await accession(root, ["run", "-i", folder({ [LIST]: listing(input) })]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  });

  test("is placed by a trial too", async () => {
    const root = registry(staged("leaf@1.0.0", { extra: EVERY_FIELD }));
    write(root, { "accession.yml": "trial-arcs: [arc]\n", [`arc/${LIST}`]: listing("fewest: 3,5") });
    expect(await succeed(root, "check --trial")).toContain(`${LIST}:4:15: The input fewest`);
  });
});
