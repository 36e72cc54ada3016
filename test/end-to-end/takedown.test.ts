import { createHash } from "node:crypto";
import { join } from "node:path";
import { accession, git, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { contents, copy, folder, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { publishedHub } from "../support/hub.js";
import { newKey } from "../support/keys.js";
import { expectValid } from "../support/schemas.js";
import { pathOf, script, staged } from "../support/scripts.js";

/** Marks bytes, which must leave everything, and metadata, which may stay in its revision alone. */
const [BYTES, METADATA] = ["private-bytes", "private-metadata"];
const LEAKY = { code: `print("${BYTES}")\n`, extra: `ReleaseNotes: ${METADATA}\nTags:\n  - Name: ${METADATA}` };
const STORED = "index/files/leaf/1.1.0/leaf@1.1.0.py";
const SHARED = "plot\n1\n";

const dataPackage = (id, summary, files) =>
  inside(
    { "package.yml": `Summary: ${summary}\nDescription: Plots.\nPublish: true\n`, "plots.csv": SHARED, ...files },
    `staging-area/${id.split("@")[0]}/${id}`,
  );

const FILES = {
  ...staged("leaf@1.0.0"),
  ...staged("leaf@1.1.0", LEAKY),
  ...staged("leaf@2.0.0"),
  ...dataPackage("plots@1.0.0", "Plots.", {}),
  ...dataPackage("people@1.0.0", METADATA, { [`${METADATA}.csv`]: `${METADATA}\n${BYTES}\n`, "README.md": BYTES }),
};
const removing = (...ids) => `removed:\n${ids.map((id) => `  "${id}": Held <b>personal</b> data.\n`).join("")}`;
const TAKEDOWN = {
  "accession.yml": removing("leaf@1.1.0", "people@1.0.0"),
  [pathOf("leaf@1.1.0")]: null,
  "staging-area/people": null,
};

const sha256 = (text) => createHash("sha256").update(text).digest("hex");
const blobOf = (text) => `index/blobs/${sha256(text).slice(0, 2)}/${sha256(text)}`;
const holding = (root, text) =>
  Object.entries(contents(root)).flatMap(([path, content]) => (`${path}${content}`.includes(text) ? path : []));
const findingsOf = async (root, command = "check") => {
  const { findings } = JSON.parse((await accession(root, `${command} --format json`)).stdout);
  return findings.map(({ level, rule, file, message, hint }) => `${level} ${rule} ${file} ${message} ${hint}`);
};

let before, after, site, key;
beforeAll(async () => {
  key = await newKey();
  const signed = { ACCESSION_SIGNING_KEY: key.secret };
  before = folder({ ...FILES, "accession.yml": key.setting });
  await succeed(before, "publish", signed);
  after = write(copy(before), { ...TAKEDOWN, "accession.yml": key.setting + TAKEDOWN["accession.yml"] });
  await succeed(after, "publish", signed);
  site = join(folder(), "site");
  await succeed(after, ["site", "--out", site, "--url", "https://example.org/registry"]);
}, 60_000);

describe("once a removal is published", () => {
  test("it is a signed revision in a whole chain", async () => {
    expect(read(after, "index/rev-000001.json")).toBe(read(before, "index/rev-000001.json"));
    const revision = readJson(after, "index/rev-000002.json");
    expectValid("revision", revision);
    expect(revision.changes.removals.map(({ name }) => name)).toEqual(["leaf", "people"]);
    const publicKey = join(folder({ "key.json": key.publicKey }), "key.json");
    for (const where of [after, site]) await succeed(after, ["verify", where, "--key", publicKey]);
    expect(await findingsOf(after)).toEqual([]);
  });

  test("its bytes are nowhere, its metadata only in its revision, and a shared file stays", () => {
    const encoded = Buffer.from(script("leaf@1.1.0", LEAKY)).toString("base64");
    for (const root of [after, site]) {
      expect(holding(root, BYTES)).toEqual([]);
      expect(holding(root, encoded)).toEqual([]);
      expect(holding(root, METADATA)).toEqual(["index/rev-000001.json"]);
      expect(read(root, blobOf(SHARED))).toBe(SHARED);
    }
    expect(Object.values(contents(after, "index"))).not.toContain(null);
  });

  test("the site lists it nowhere, and its address shows a tombstone", () => {
    expect(readJson(site, "api/v1/packages/leaf/versions/index.json")).toEqual(["2.0.0", "1.0.0"]);
    for (const path of ["feed.xml", "sitemap.xml", "packages/search.json", "index.json", "avpr-preview-index.json"]) {
      expect(read(site, path)).not.toMatch(/1\.1\.0|people/);
    }
    for (const path of ["leaf/1.1.0", "people/1.0.0", "people"]) {
      expect(read(site, `package/${path}/index.html`)).toContain("Removed.</strong> Held &lt;b>personal&lt;/b> data.");
    }
    expect(read(site, "package/leaf/1.1.0/index.html")).toContain(sha256(script("leaf@1.1.0", LEAKY)));
    expect(read(site, "package/people/badge.svg")).toContain("removed");
  });

  test("its record is a tombstone, which a client that knows only yanks passes over", () => {
    const record = readJson(after, "index/packages/people.json");
    expectValid("package-record", record);
    const [published] = readJson(before, "index/packages/people.json").releases;
    const reason = "Held <b>personal</b> data.";
    expect(record.releases).toMatchObject([
      { version: "1.0.0", publishedAt: published.publishedAt, yanked: reason, removed: { reason, revision: 2 } },
    ]);
    expect(record.releases[0].files.map((file) => file.sha256)).toEqual(published.files.map((file) => file.sha256));
  });

  test("it cannot be taken back, and the version cannot be used again", async () => {
    const root = write(copy(after), { "accession.yml": key.setting });
    await succeed(root, "publish");
    expect(contents(root, "index")).toEqual(contents(after, "index"));

    for (const again of [staged("leaf@1.1.0", LEAKY), staged("leaf@1.1.0")]) {
      expect(await findingsOf(write(root, again))).toEqual([
        expect.stringMatching(/^error removed \S+leaf@1\.1\.0\.py .*never be used again\. Delete this copy/),
      ]);
    }
    expect(await succeed(root, "new people --kind data")).toContain("people@1.0.1");
    expect(holding(join(root, "staging-area/people"), BYTES)).toEqual([]);
  });

  test("verify accepts that absence and no other, and a copy that comes back is deleted again", async () => {
    const root = write(copy(after), { [blobOf(SHARED)]: null, [STORED]: read(before, STORED) });
    expect(await findingsOf(root, "verify")).toEqual([
      expect.stringMatching(/plots\.csv of plots@1\.0\.0 is missing/),
      expect.stringMatching(/leaf@1\.1\.0 was removed, but this file of it is still there/),
    ]);
    write(root, { [blobOf(SHARED)]: SHARED, [pathOf("stem@1.0.0")]: "An error elsewhere does not keep it." });
    expect((await accession(root, "publish")).status).toBe(1);
    expect(contents(root, "index")).toEqual(contents(after, "index"));
  });

  test("a later release can store one of its files again", async () => {
    const root = write(copy(after), dataPackage("notes@1.0.0", "Notes.", { "README.md": BYTES }));
    await succeed(root, "publish", { ACCESSION_SIGNING_KEY: key.secret });
    expect(read(root, blobOf(BYTES))).toBe(BYTES);
    await succeed(root, "verify");
  });

  test("import passes over it", async () => {
    const PackageContent = Buffer.from(script("leaf@1.1.0", LEAKY)).toString("base64");
    const entry = { Name: "leaf", MajorVersion: 1, MinorVersion: 1, PatchVersion: 0, ReleaseDate: "2024-01-01" };
    const answer = join(folder({ "answer.json": [{ ...entry, PackageContent }] }), "answer.json");
    const root = copy(after);
    await succeed(root, ["import", answer]);
    expect(contents(root, "index")).toEqual(contents(after, "index"));
  });

  test("install and run give the reason and drop the cached copy, and other releases still install", async () => {
    const served = copy(before);
    const { url } = await host(served);
    const env = { ACCESSION_CACHE: folder(), ACCESSION_REGISTRY: url };
    const list = "validation_packages:\n  - name: leaf\n    version: 1.1.0\n";
    const arc = folder({ ".arc/validation_packages.yml": list });
    await succeed(arc, "install", env);
    await succeed(folder(), "install people plots", env);
    expect(holding(env.ACCESSION_CACHE, BYTES)).toHaveLength(3);

    write(write(served, { index: null }), Object.fromEntries(Object.entries(contents(after, "index"))));
    for (const command of [
      "install",
      "run leaf@1.1.0",
      "install leaf@~1.1",
      "install leaf@^1 --at 1",
      "install people",
    ]) {
      const { status, stderr } = await accession(arc, command, env);
      expect({ status, stderr }).toEqual({
        status: 2,
        stderr: expect.stringMatching(/was removed on [\d-]+: Held <b>personal/),
      });
    }
    expect(holding(env.ACCESSION_CACHE, BYTES)).toEqual([]);
    expect(holding(join(env.ACCESSION_CACHE, "blobs"), SHARED)).toHaveLength(1);
    expect(await succeed(folder(), "install leaf@^1", env)).toContain("leaf@1.0.0");
    expect(await succeed(arc, "search", env)).not.toContain("people");
    expect(await succeed(arc, "info leaf", env)).toContain("1.1.0 (removed)");
  });
});

test("a removal goes out although its copy is still staged, and the site waits for it", async () => {
  const root = write(copy(before), { "accession.yml": key.setting + removing("people@1.0.0") });
  expect((await accession(root, ["site", "--out", join(folder(), "site")])).stderr).toContain("accession publish");
  const { status, stdout } = await accession(root, "publish", { ACCESSION_SIGNING_KEY: key.secret });
  expect(status).toBe(1);
  expect(holding(join(root, "index"), BYTES)).toEqual([STORED.replace("index/", "")]);
  expect(stdout).toMatch(/stays served: "plots\.csv" \(in plots@1\.0\.0\)[^]*people@1\.0\.0 is removed: Held/);
});

test.each([
  ['"leaf@9.0.0": A slip.', /not a published release/],
  ["leaf: All of it.", /not a published release/],
  ['"leaf@3.0.0": Only staged.', /not published, so it needs no removal/],
  ['"leaf@1.1.0": false', /not a reason/],
])("removed: { %s } removes nothing", async (line, message) => {
  const root = write(copy(before), { ...staged("leaf@3.0.0"), "accession.yml": `removed:\n  ${line}\n` });
  const { status, stdout, stderr } = await accession(root, "publish");
  expect(status).toBe(2);
  expect(stdout + stderr).toEqual(expect.stringMatching(message));
  expect(contents(root, "index")).toEqual(contents(before, "index"));
});

describe("on GitHub", () => {
  const rules = ({ errors }) => errors.flatMap(({ title, file }) => (file ? `${title} ${file}` : []));

  test("a pull request must delete the staged copy, may delete the stored one, and quotes neither", async () => {
    const hub = await publishedHub(FILES);
    const check = (change) => hub.run(hub.pullRequest(change));
    expect(rules(await check({ "accession.yml": removing("leaf@1.1.0") }))).toEqual([
      expect.stringMatching(/removed.* staging-area\/leaf\/leaf@1\.1\.0\.py/),
    ]);
    for (const other of [{ [blobOf(SHARED)]: null }, { [STORED]: "blank" }, { "index/files/leaf/1.0.0": null }]) {
      expect(rules(await check({ ...TAKEDOWN, ...other }))).toEqual([expect.stringMatching(/index-modified/)]);
    }

    const event = hub.pullRequest({ ...TAKEDOWN, [STORED]: null, ...staged("leaf@1.1.1") });
    const checked = await hub.run(event);
    expect(checked.status).toBe(0);
    expect(checked.outputs.status).toBe("pass");
    expect(checked.summary).toContain("down for good");
    expect(checked.stdout + checked.summary).not.toMatch(/private-/);

    const { status, outputs } = await hub.run(hub.merge(event), { "site-dir": "site" });
    expect(status).toBe(0);
    expect(holding(outputs.site, BYTES)).toEqual([]);
    expect(holding(hub.clone(), BYTES)).toEqual([]);
    expect((await hub.run(hub.push(staged("leaf@3.0.0")))).status).toBe(0);
    expect((await hub.run(hub.pullRequest({ "accession.yml": null }))).summary).toContain(
      "deleting its line does not undo that",
    );
    expect((await hub.run(hub.push({ [blobOf(SHARED)]: null }))).status).toBe(0);
    expect(hub.file(blobOf(SHARED))).toBe(SHARED.trim());
  }, 60_000);

  test("a new index branch does not carry removed files over", async () => {
    const hub = await publishedHub(FILES);
    expect((await hub.run(hub.push(TAKEDOWN), { "index-branch": "registry-index" })).status).toBe(0);
    expect(git(hub.origin, "ls-tree", "-r", "registry-index")).not.toContain(STORED);
    await succeed(hub.clone("registry-index"), "verify");
  });
});
