import { rmSync } from "node:fs";
import { join } from "node:path";
import { accession, succeed } from "../support/cli.js";
import { contents, copy, folder, PROJECT, read, readJson, write } from "../support/folders.js";

const FROZEN = join(PROJECT, "test/frozen/whole-names");
const CITED = {
  leaf: "van Second Author, E., Jr., Third Author, E., & Green Leaves. (2019). Leaf areas",
  crate: "Second Author, E. & Deep Roots. (2020). Root depths",
  // Its package.yml has authors of its own, and no date.
  stem: "Author, E. (2019). Stem lengths",
};

test("old releases are cited as their manifests state, by the command and on the site", async () => {
  const root = copy(FROZEN);
  const out = folder();
  await succeed(root, ["site", "--out", out]);
  for (const [name, cited] of Object.entries(CITED)) {
    expect(await succeed(root, ["cite", name, "--registry", out])).toContain(cited);
    expect(read(out, `package/${name}/1.0.0/index.html`)).toContain(cited.replace("&", "&amp;"));
  }
  expect(read(out, "package/leaf/index.html")).toContain('"datePublished":"2019-05-31"');
  expect(contents(root)).toEqual(contents(FROZEN));
});

test("a manifest that is not as published is not believed", async () => {
  const root = copy(FROZEN);
  const [manifest] = readJson(root, "index/packages/leaf.json").releases[0].files;
  write(root, { [`index/${manifest.stored}`]: "authors: [{ name: Someone Else }]" });
  const { stdout, stderr } = await accession(root, "cite leaf");
  expect(stdout).toContain("Leaves, G. (2026)");
  expect(stderr).toContain("is not as it was published. Without the manifest, check the citation's names and year.");
});

test("a revision records what was stated, and no guess", async () => {
  const root = copy(FROZEN);
  rmSync(join(root, "index"), { recursive: true });
  await succeed(root, "publish");
  const metadataOf = (name) => readJson(root, `index/packages/${name}.json`).releases[0].metadata;
  expect(metadataOf("leaf")).toMatchObject({
    Issued: "2019-05-31",
    Authors: [
      { GivenName: "Example", FamilyName: "van Second Author", NameSuffix: "Jr." },
      { FamilyName: "Third Author" },
      { FullName: "Green Leaves", Organization: true },
    ],
  });
  expect(metadataOf("stem").Authors).toEqual([{ FullName: "Example Author" }]);
});
