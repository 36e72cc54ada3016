import { existsSync } from "node:fs";
import { join } from "node:path";
import { accession, commitAll, succeed } from "../support/cli.js";
import { contents, folder, read, readJson, write } from "../support/folders.js";
import { publishedHub } from "../support/hub.js";
import { pathOf, staged } from "../support/scripts.js";

const BROKEN = { [pathOf("stem@1.0.0")]: "print('no frontmatter')\n" };
const YANK = 'yanked:\n  "leaf@1.0.0": Rejects valid samples.\n';

async function publishedFolder(files) {
  const root = folder(staged("leaf@1.0.0"));
  await succeed(root, "publish");
  return write(root, files);
}

async function publish(root, ...flags) {
  const { status, stdout } = await accession(root, ["publish", "--format", "json", ...flags]);
  return { exit: status, ...JSON.parse(stdout) };
}

test("by default an error stops every release, but no yank or deprecation", async () => {
  const root = await publishedFolder({
    ...BROKEN,
    ...staged("root@1.0.0"),
    "accession.yml": `${YANK}deprecated:\n  leaf: Use root.\n`,
  });
  expect(await publish(root)).toMatchObject({
    exit: 1,
    revision: 2,
    published: [],
    yanks: [{ name: "leaf", version: "1.0.0" }],
    deprecations: [{ name: "leaf" }],
  });
  await succeed(root, "verify");

  const before = contents(root, "index");
  expect((await accession(root, "publish")).stdout).toContain("Nothing was published.");
  expect(contents(root, "index")).toEqual(before);
});

test.each([
  ["the setting", { "accession.yml": "on-error: hold\n" }, []],
  ["the flag", { "accession.yml": "on-error: stop\n" }, ["--on-error", "hold"]],
])("with hold from %s, the valid packages go out and the other is listed", async (_, files, flags) => {
  const root = await publishedFolder({ ...BROKEN, ...staged("root@1.0.0"), ...files });
  expect(await publish(root, ...flags)).toMatchObject({
    exit: 1,
    status: "fail",
    published: [{ name: "root", version: "1.0.0" }],
    held: [{ name: "stem", version: "1.0.0", path: pathOf("stem@1.0.0"), rules: ["frontmatter"] }],
  });
  expect((await accession(root, ["publish", ...flags])).stdout).toMatch(/Held back.*\n.*stem@1\.0\.0: frontmatter/);

  write(root, staged("stem@1.0.0"));
  expect(await publish(root, ...flags)).toMatchObject({ exit: 0, published: [{ name: "stem" }], held: [] });
  await succeed(root, "verify");
});

test("under --strict a warning holds its package, which stays a preview", async () => {
  const unpinned = staged("stem@1.0.0", { extension: "fsx", code: '#r "nuget: ARCExpect"\n' });
  const root = await publishedFolder({ ...unpinned, ...staged("root@1.0.0") });
  expect(await publish(root, "--strict", "--on-error", "hold")).toMatchObject({
    exit: 1,
    published: [{ name: "root" }],
    held: [{ name: "stem", rules: ["unpinned-dependency"] }],
  });
  expect(readJson(root, "index/preview.json").map(({ Metadata, Revision }) => [Metadata.Name, Revision])).toEqual([
    ["leaf", 1],
    ["root", 2],
    ["stem", 0],
  ]);
});

test("a changed release, or a yank of a held package, costs no other package", async () => {
  const root = await publishedFolder({
    ...BROKEN,
    ...staged("leaf@1.0.0", { code: "print(2)\n" }),
    ...staged("root@1.0.0"),
    "accession.yml": 'on-error: hold\nyanked:\n  "stem@1.0.0": Not ready.\n',
  });
  expect(await publish(root)).toMatchObject({ exit: 1, published: [{ name: "root" }], yanks: [] });
  expect(read(root, "index/files/leaf/1.0.0/leaf@1.0.0.py")).toContain("print(1)");
});

test.each([
  ["configuration", { "accession.yml": 'on-error: hold\nyanked:\n  "laef@1.0.0": A slip.\n' }],
  ["chain", { "accession.yml": `on-error: hold\n${YANK}`, "index/rev-000001.json": "{}" }],
])("a broken %s stops everything", async (_, files) => {
  const root = await publishedFolder({ ...staged("root@1.0.0"), ...files });
  const before = contents(root, "index");
  expect((await accession(root, "publish")).status).not.toBe(0);
  expect(contents(root, "index")).toEqual(before);
});

test("publish --site-dir builds the site of a run that held a package", async () => {
  const root = await publishedFolder({ ...BROKEN, "accession.yml": `on-error: hold\n${YANK}` });
  expect((await publish(root, "--site-dir", "public", "--url", "https://example.org/registry")).exit).toBe(1);
  expect(read(root, "public/package/leaf/index.html")).toContain("Rejects valid samples.");
  expect(read(root, "public/sitemap.xml")).toContain("https://example.org/registry/package/leaf/");
});

describe("the Action", () => {
  test("after two green pull requests clash, publishes the rest and builds the site", async () => {
    const hub = await publishedHub(staged("leaf@1.0.0"));
    const [first, second] = [staged("stem@1.0.0"), staged("stem@1.0.0", { extension: "fsx" })];
    for (const change of [first, second]) expect((await hub.run(hub.pullRequest(change))).status).toBe(0);

    const event = hub.push({ ...first, ...second, ...staged("root@1.0.0"), "accession.yml": YANK });
    const { status, outputs, summary, workspace } = await hub.run(event, { "on-error": "hold", "site-dir": "site" });
    expect(status).toBe(1);
    expect(outputs.status).toBe("fail");
    expect(outputs.site).toEqual(join(workspace, "site"));
    expect(JSON.parse(outputs.published).map(({ name }) => name)).toEqual(["root", "stem"]);
    expect(summary).toMatch(/Held back[^]*stem@1\.0\.0: duplicate/);
    expect(read(outputs.site, "package/leaf/1.0.0/index.html")).toContain("Rejects valid samples.");
  });

  test("with stop, a yank reaches the site and the pending release does not", async () => {
    const hub = await publishedHub(staged("leaf@1.0.0"));
    const event = hub.push({ ...BROKEN, ...staged("root@1.0.0"), "accession.yml": YANK });
    const { status, outputs } = await hub.run(event, { "site-dir": "site" });
    expect({ status, revision: outputs.revision, published: outputs.published }).toEqual({
      status: 1,
      revision: "2",
      published: "[]",
    });
    expect(hub.file("index/packages/leaf.json")).toContain("Rejects valid samples.");
    expect(readJson(outputs.site, "index.json").map(({ Metadata }) => Metadata.Name)).toEqual(["leaf"]);
    expect(existsSync(join(outputs.site, "api/v1/packages/root"))).toBe(false);
  });

  test("builds no site and records no yank once a published file is gone from both places", async () => {
    const hub = await publishedHub(staged("leaf@1.0.0"));
    const event = hub.push({ "index/files": null, "staging-area/leaf": null, "accession.yml": YANK });
    const { status, outputs } = await hub.run(event, { "on-error": "hold", "site-dir": "site" });
    expect(status).toBe(1);
    expect(outputs.site).toBe("");
    expect(hub.tip()).toEqual(event.sha);
  });
});

test("an ignored file in a clone holds its package, and keeps no yank back", async () => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  const clone = write(hub.clone(), {
    ".gitignore": "*.log\n",
    "accession.yml": YANK,
    "staging-area/runs/runs@1.0.0/package.yml": "Summary: Runs.\nDescription: All runs.\nPublish: true\n",
    "staging-area/runs/runs@1.0.0/runs.csv": "run\n1\n",
    "staging-area/runs/runs@1.0.0/runs.log": "started\n",
    ...staged("root@1.0.0"),
  });
  commitAll(clone);
  expect(await publish(clone, "--push")).toMatchObject({ exit: 1, published: [], yanks: [{ name: "leaf" }] });
  expect(await publish(clone, "--push", "--on-error", "hold")).toMatchObject({
    exit: 1,
    published: [{ name: "root" }],
    held: [{ name: "runs", rules: ["missing-file"] }],
  });
});
