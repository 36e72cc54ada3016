import { join } from "node:path";
import { accession, commitAll, git, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { folder, read, write } from "../support/folders.js";
import { publishedHub } from "../support/hub.js";
import { describeWithFilterRepo, historyOf, purge } from "../support/purge.js";
import { pathOf, script, staged } from "../support/scripts.js";

const SECRET = "private-bytes";
const LEAKY = { code: `print("${SECRET}")\n` };
const TABLE = `name\n${SECRET}\n`;
const LICENCE = "Use it freely.\n";

const people = (version, files) =>
  inside(
    { "package.yml": `Summary: People ${version}.\nPublish: true\n`, ...files },
    `staging-area/people/people@${version}`,
  );
const FILES = {
  LICENSE: LICENCE,
  "docs/.gitkeep": "",
  ...staged("leaf@1.0.0", LEAKY),
  ...people("1.0.0", { "names.csv": TABLE, "plots.csv": "plot\n1\n", "LICENSE.txt": LICENCE, empty: "" }),
};
const REMOVED = { "accession.yml": "removed:\n  leaf@1.0.0: A password.\n  people@1.0.0: Names.\n" };
const TAKEDOWN = { ...REMOVED, [pathOf("leaf@1.0.0")]: null, "staging-area/people/people@1.0.0": null };

async function publish(hub, change) {
  expect((await hub.run(hub.push(change))).errors).toEqual([]);
}

function bareClone(hub, ...options) {
  const root = folder();
  git(root, "clone", "-q", "--bare", ...options, hub.url, ".");
  return root;
}

describeWithFilterRepo("verify --history", () => {
  test("finds copies by their content on every branch and tag, and keeps all that is in use", async () => {
    const hub = await publishedHub(FILES);
    const side = hub.clone();
    const elsewhere = {
      "notes/windows.csv": TABLE.replaceAll("\n", "\r\n"),
      "notes/saved.txt": Buffer.from(`\ufeff${script("leaf@1.0.0", LEAKY)}`, "utf16le"),
      "$(touch x) 'a'/people/people@0.1.0/names.csv": TABLE,
      "$(touch x) 'a'/people/people@0.1.0/draft.txt": `Ask about ${SECRET}.`,
      [pathOf("leaf@1.0.0")]: script("leaf@1.0.0", { ...LEAKY, publish: false }),
    };
    commitAll(write(side, elsewhere));
    const stale = bareClone(hub, "--single-branch");
    git(side, "push", "-q", "origin", "HEAD:refs/tags/side");
    await publish(hub, { ...TAKEDOWN, ...staged("leaf@1.0.1") });
    await publish(hub, people("1.0.1", { "plots.csv": "plot\n1\n" }));
    const before = hub.tip();
    const tree = hub.tip("main^{tree}");
    const old = hub.clone();

    const printed = await purge(stale);
    expect(printed).toMatch(/^LICENSE: warning: This has the bytes of a file of the removed release people@1\.0\.0/m);
    expect(printed).not.toContain("names.csv");
    expect(historyOf(hub.origin)).not.toMatch(new RegExp(`${SECRET}|/names\\.csv`));
    expect(git(hub.origin, "ls-tree", "-r", "side")).not.toContain("notes/");
    expect(hub.tip("main^{tree}")).toBe(tree);
    expect(await succeed(bareClone(hub), "verify --history")).toContain("No branch or tag needs a purge");
    expect((await accession(old, "verify --history")).status).toBe(1);

    expect((await hub.run(hub.pushEvent(before))).errors).toEqual([]);
    await publish(hub, staged("leaf@2.0.0"));
    const cutOff = await hub.run(
      hub.push({ "index/rev-000004.json": null, "index/head.json": null, "index/catalog.json": null }),
    );
    expect(cutOff.stdout).toContain("This published revision was removed");
  }, 120_000);

  test("rewrites a repository without origin in place, but not over uncommitted work", async () => {
    const root = folder(inside(FILES, "registry"));
    const registry = join(root, "registry");
    git(root, "init", "-q");
    for (const change of [{ "../copy.csv": TABLE }, { ...TAKEDOWN, "../copy.csv": null }]) {
      await succeed(write(registry, change), "publish");
      commitAll(root);
    }
    await expect(purge(write(registry, { LICENSE: "Edited." }))).rejects.toThrow("git filter-repo");
    expect(read(registry, "LICENSE")).toBe("Edited.");
    commitAll(root);
    await purge(registry);
    expect(historyOf(root)).not.toContain(SECRET);
    await succeed(registry, "verify --history");
  }, 60_000);
});

test("verify --history gives no commands where it cannot know them", async () => {
  const hub = await publishedHub(FILES);
  const answer = async (root, ...args) => {
    const { status, stdout, stderr } = await accession(root, ["verify", "--history", ...args]);
    expect(stdout).not.toContain("filter-repo");
    return `${status} ${stdout}${stderr}`;
  };
  expect(await answer(hub.clone())).toMatch(/^0 .*nothing to purge/);
  expect(await answer(bareClone(hub, "--depth=1"))).toMatch(/^2 .*shallow/);
  expect(await answer(folder(), "http://127.0.0.1:1")).toMatch(/^2 .*no history/);
  const event = hub.push(TAKEDOWN);
  expect(await answer(hub.clone())).toMatch(/^1 .*No revision has recorded the takedown of leaf@1\.0\.0/);
  await hub.run(event);
  hub.push({ "index/catalog.json": "{}" });
  expect(await answer(hub.clone())).toMatch(/^1 .*differs from a rebuild/);
}, 60_000);

test("a pull request fails if any of its commits brings a removed file back", async () => {
  const hub = await publishedHub(FILES);
  const addedAndDeleted = (root) => {
    commitAll(write(root, { "notes.csv": TABLE.replaceAll("\n", "\r\n") }));
    write(root, { "notes.csv": null, ...staged("stem@1.0.0") });
  };
  const withoutRemoval = await hub.run(hub.pullRequest(addedAndDeleted));
  expect(withoutRemoval.status).toBe(0);
  expect(git(withoutRemoval.workspace, "rev-list", "--count", "HEAD")).toBe("1");

  await publish(hub, TAKEDOWN);
  const buried = (root) => {
    addedAndDeleted(root);
    for (let commits = 0; commits < 55; commits++) commitAll(root);
  };
  for (const change of [addedAndDeleted, buried, { "notes.csv": TABLE }]) {
    const { status, stdout } = await hub.run(hub.pullRequest(change));
    expect(stdout).toContain("would bring back 1 file of the removed release people@1.0.0, in notes.csv.");
    expect(status).toBe(1);
  }
  expect((await accession(hub.work, "check --base origin/main")).stdout).toContain("would bring back");

  const mended = await hub.run(hub.pullRequest(people("1.0.1", { "plots.csv": "plot\n1\n" })));
  expect(mended.status).toBe(0);
  expect(mended.stdout).toContain("This has the bytes of a file of the removed release");
}, 120_000);
