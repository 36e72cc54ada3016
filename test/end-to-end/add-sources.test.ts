import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { accession, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, folder, read, write } from "../support/folders.js";
import { workbook } from "../support/workbook.js";

const AT = "staging-area/ponds/ponds@1.0.0";
const registry = (files) => folder({ "staging-area/README.md": "", ...files });
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [
        path,
        strToU8(typeof text === "string" ? text : JSON.stringify(text)),
      ]),
    ),
  );
const stagedFiles = (root, at = AT) => Object.keys(contents(join(root, at))).sort();

const crate = (...parts) => ({
  "@context": "https://w3id.org/ro/crate/1.2/context",
  "@graph": [
    {
      "@id": "ro-crate-metadata.json",
      "@type": "CreativeWork",
      conformsTo: { "@id": "https://w3id.org/ro/crate/1.2" },
      about: { "@id": "./" },
    },
    {
      "@id": "./",
      "@type": "Dataset",
      name: "Ponds",
      description: "Three ponds.",
      license: "CC0-1.0",
      datePublished: "2026-01-31",
      hasPart: parts.map((id) => ({ "@id": id })),
    },
    ...parts.map((id) => ({ "@id": id, "@type": "Dataset" })),
  ],
});

test.each(["ponds.eln", "download"])(
  "%s is known as a zip, with doubled slashes and an empty folder that is named",
  async (name) => {
    const files = {
      "ponds//ro-crate-metadata.json": crate("field%20notes/"),
      "ponds/field notes/": "",
      "ponds/unnamed/": "",
    };
    const root = registry({ [name]: zip(files) });
    await succeed(root, ["add", name, "--name", "ponds"]);
    expect(stagedFiles(root)).toEqual(["field notes/.gitkeep", "package.yml", "ro-crate-metadata.json"]);
  },
);

test("a workbook is not unpacked", async () => {
  const { status, stderr } = await accession(registry({ "ponds.xlsx": workbook({ A: [["pond"]] }) }), "add ponds.xlsx");
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining("is a single file") });
});

test("a new version starts from the previous one's metadata, but not its notes or DOI", async () => {
  const settings =
    "Summary: Ponds.\r\nReleaseNotes: |\r\n  First.\r\nLicense: CC0-1.0\r\nPublish: true\r\nDOI: 10.5555/ponds.1";
  const root = registry(inside({ "package.yml": settings, "a.txt": "1" }, AT));
  await succeed(root, "publish");
  const { status, stderr } = await accession(write(root, { "ponds-1.1.0/a.txt": "2" }), "add ponds-1.1.0");
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringContaining("Took package.yml from version 1.0.0"),
  });
  expect(read(root, "staging-area/ponds/ponds@1.1.0/package.yml")).toBe(
    "Summary: Ponds.\r\nLicense: CC0-1.0\r\nPublish: false\r\n",
  );
});

test.each(["add ponds --version 2", "new ponds"])(
  "%s says that it leaves out a DOI, if there is one",
  async (command) => {
    const advice = async (settings) => {
      const root = registry({ ...inside({ "package.yml": settings, "a.txt": "1" }, AT), "ponds/a.txt": "2" });
      return (await accession(root, command)).stderr;
    };
    expect(await advice("Summary: Ponds.\nDOI: 10.5555/ponds.1\n")).toMatch(
      /^Left out the DOI 10.5555\/ponds.1: it stands for version 1.0.0\. .*reserve a new DOI/m,
    );
    expect(await advice("Summary: Ponds.\n")).not.toContain("DOI");
  },
);

test("new leaves the notes out of a data package's next version too", async () => {
  const settings = "Summary: Ponds.\nPublish: true\nReleaseNotes: |\n  First.\n  Three ponds.";
  const root = registry(inside({ "package.yml": settings, "a.txt": "1" }, AT));
  await succeed(root, "new ponds");
  expect(read(root, "staging-area/ponds/ponds@1.0.1/package.yml")).toBe("Summary: Ponds.\nPublish: false\n");
});

test("add asks for a description while package.yml has the placeholder, and only then", async () => {
  const root = registry({ "ponds/a.txt": "1", "lakes/CITATION.cff": "title: Lake depths\n" });
  const advice = async (command) => (await accession(root, command)).stderr;
  expect(await advice("add ponds")).toMatch(/^Fill in the summary, licence and authors .* then set `Publish: true`/m);
  expect(await advice("add ponds --version 1.1.0")).toMatch(/^Took package.yml[^]*^Fill in the summary/m);
  expect(await advice("add lakes")).toMatch(/^Set `Publish: true`/m);
});

test("a title in CITATION.cff is not covered by a placeholder", async () => {
  const root = registry({ "ponds/CITATION.cff": "title: Pond depths\n" });
  await succeed(root, "add ponds");
  expect(read(root, `${AT}/package.yml`)).not.toMatch(/^Summary/m);
  expect(await succeed(root, "check --strict")).toContain("no findings");
});

test("a RefPack is added as its own tool packs it, and --native gives that back", async () => {
  const own = {
    "assets/map.txt": "north",
    "data.json": [{ id: "a" }],
    "data.meta.json": { id: "ponds", version: "1.0.0", title: "Ponds", createdUtc: "2026-01-01T00:00:00Z" },
  };
  const root = registry(
    inside({ ...own, "key-id.txt": "a", "public-key.pem": "b", "drafts/old.json": "[]" }, "source"),
  );
  expect((await accession(root, "add source")).status).toBe(0);
  const { stderr } = await accession(root, "pack ponds --native -o native.zip");
  const packed = readFileSync(join(root, "native.zip"));
  expect(Object.keys(unzipSync(packed))).toEqual(Object.keys(own));
  // Bit 3 of a member's flags says that its checksum follows it, which RefPack's tool cannot read.
  expect(packed.readUInt16LE(6) & 8).toBe(0);
  expect(stderr).toContain("also wants data.meta.json.jws");
});

test("info shows a dataset's title and DOI", async () => {
  const settings = "Publish: true\nSummary: Ponds.\nTitle: Pond depths\nDOI: https://doi.org/10.5555/ponds.1\n";
  const root = registry(inside({ "package.yml": settings, "a.txt": "1" }, AT));
  await succeed(root, "publish");
  expect(await succeed(root, "info ponds")).toMatch(/^Title +Pond depths\nDOI +10\.5555\/ponds\.1$/m);
});

test.each(["add ponds", "new ponds"])(
  "%s works outside a registry, but warns there and only there",
  async (command) => {
    const files = { "ponds/a.txt": "1" };
    const { status, stdout, stderr } = await accession(folder(files), command);
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringContaining(AT) });
    expect(stderr).toMatch(/^warning: .* was not a registry.*delete that staging-area\/.*`accession init`/m);
    expect((await accession(registry(files), command)).stderr).not.toContain("warning");
  },
);

test("adding a version again says whether it is a draft, a release or a script", async () => {
  const refusal = async (root) => {
    const { status, stderr } = await accession(write(root, { "ponds/a.txt": "2" }), "add ponds");
    expect(status).toBe(2);
    return stderr;
  };
  const root = registry(inside({ "package.yml": "Summary: Ponds.\nPublish: true\n", "a.txt": "1" }, AT));
  expect(await refusal(root)).toMatch(
    /already staged as staging-area\/ponds\/ponds@1.0.0,.*\n.*copy the changed files/,
  );
  await succeed(root, "publish");
  expect(await refusal(root)).toMatch(/already published.*\n +hint: Add this as `--version 1.0.1`/);
  expect(read(root, `${AT}/a.txt`)).toBe("1");
  expect(await refusal(registry({ [`${AT}.py`]: "" }))).toContain("That is a script.");
});
