import { existsSync, readdirSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { withLock } from "../../src/publish/lock.js";
import { accession, CLI, git, start, succeed } from "../support/cli.js";
import { contents, copy, folder, onPosix, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";

const FIXED = { SOURCE_DATE_EPOCH: "1767225600" };
const scratchIn = (parent) => readdirSync(parent).filter((name) => /^\.accession-\w{8}-/.test(name));

let registry;

beforeAll(async () => {
  registry = folder(staged("leaf@1.0.0"));
  await succeed(registry, "publish", FIXED);
});

/** Runs a command that is sent a signal, or refused, as it makes the `nth` such call to the file system. */
function disturbed(root, args, call, nth, how) {
  const action = how.startsWith("SIG")
    ? `process.kill(process.pid, "${how}")`
    : `throw Object.assign(new Error("${how}"), { code: "${how}", syscall: "${call}" })`;
  const hook = folder({
    "hook.cjs": `const fs = require("fs"), real = fs.${call}; let calls = 0;
      fs.${call} = (...args) => { if (++calls === ${nth}) ${action}; return real(...args); };`,
  });
  return start(process.execPath, ["-r", join(hook, "hook.cjs"), CLI, "-C", root, ...args.split(" ")], { env: FIXED })
    .done;
}

describe("the cache", () => {
  const mine = { "registries/notes.md": "mine", "registries/0123456789abcdef/data.csv": "mine" };

  test.each(["", "."])("ACCESSION_CACHE=%j deletes nothing of the user's", async (ACCESSION_CACHE) => {
    const cwd = folder({ ...mine, [`blobs/${"a".repeat(64)}`]: "mine" });
    const before = contents(cwd);
    const env = { ACCESSION_CACHE, XDG_CACHE_HOME: folder() };
    expect((await start(process.execPath, [CLI, "cache", "remove", "--all"], { cwd, env }).done).status).toBe(0);
    expect(contents(cwd)).toEqual(before);
  });

  test("in a folder that is shared with the user, only the cache is cleared", async () => {
    const env = { ACCESSION_CACHE: folder(mine) };
    await succeed(folder(), ["install", "leaf", "--registry", registry], env);
    expect(readdirSync(join(env.ACCESSION_CACHE, "registries"))).toHaveLength(3);
    await succeed(folder(), "cache remove --all", env);
    const files = Object.entries(contents(env.ACCESSION_CACHE)).filter(([, content]) => content !== null);
    expect(Object.fromEntries(files)).toEqual(mine);
  });
});

describe("a site", () => {
  const BUILD = "site --out site";
  let outdated, before, after;

  beforeAll(async () => {
    outdated = copy(registry);
    await succeed(outdated, BUILD, FIXED);
    write(outdated, { "site/CNAME": "example.org", ...staged("stem@1.0.0") });
    await succeed(outdated, "publish", FIXED);
    before = contents(join(outdated, "site"));
    const rebuilt = copy(outdated);
    await succeed(rebuilt, BUILD, FIXED);
    after = contents(join(rebuilt, "site"));
  });

  onPosix.each([
    ["writeFileSync", 9, "ENOSPC"],
    ["writeFileSync", 9, "SIGINT"],
    ["writeFileSync", 9, "SIGKILL"],
    ["renameSync", 9, "EBUSY"],
  ])("stays as it was if call %s %i meets %s", async (call, nth, how) => {
    const root = copy(outdated);
    expect((await disturbed(root, BUILD, call, nth, how)).status).not.toBe(0);
    expect(contents(join(root, "site"))).toEqual(before);
    expect(scratchIn(root)).toHaveLength(how === "SIGKILL" ? 1 : 0);
  });

  onPosix.each([4, 9])("killed at rename %i has no front page, and even a failing run makes it whole", async (nth) => {
    const root = copy(outdated);
    await disturbed(root, BUILD, "renameSync", nth, "SIGKILL");
    expect(existsSync(join(root, "site/index.html"))).toBe(false);
    expect((await disturbed(root, BUILD, "writeFileSync", 9, "ENOSPC")).status).toBe(3);
    expect(contents(join(root, "site"))).toEqual(after);
    expect(scratchIn(root)).toEqual([]);
  });

  onPosix("is built through a link, and its folder stays the same folder", async () => {
    const root = copy(outdated);
    symlinkSync("site", join(root, "link"));
    const { ino } = statSync(join(root, "site"));
    await succeed(root, "site --out link", FIXED);
    expect(contents(join(root, "site"))).toEqual(after);
    expect(statSync(join(root, "site")).ino).toBe(ino);
  });

  test("never replaces the registry, even where that bears the marker", async () => {
    const root = write(copy(registry), { ".accession-site": "" });
    expect((await accession(root, "site --out .")).stderr).toContain("holds the registry itself");
    expect(contents(root)).toEqual({ ...contents(registry), ".accession-site": "" });
  });
});

describe("the staging area", () => {
  onPosix.each([
    ["add", "SIGINT"],
    ["add", "SIGKILL"],
    ["new", "SIGKILL"],
  ])("%s leaves nothing to check or commit after %s", async (command, signal) => {
    const root = copy(registry);
    git(root, "init");
    const status = git(root, "status", "--porcelain");
    const source = folder({ "a.csv": "a\n1\n", "b.csv": "b\n2\n", "c.csv": "c\n3\n" });
    const args = command === "add" ? `add ${source} --name areas` : "new areas";
    expect((await disturbed(root, args, "writeFileSync", 2, signal)).signal).toBe(signal);
    expect(readdirSync(join(root, "staging-area"))).toEqual(["leaf"]);
    expect(git(root, "status", "--porcelain")).toBe(status);
    await succeed(root, "check");
    await accession(root, args);
    expect(readdirSync(join(root, "staging-area"))).toEqual(["areas", "leaf"]);
    expect(scratchIn(root)).toEqual([]);
  });

  test.each(["1.0.0", "1.0.0-beta"])("what version 1.0 left of %s is to be deleted, not moved", async (version) => {
    const root = write(copy(registry), { [`staging-area/areas/areas@${version}.4711.part/a.csv`]: "a\n" });
    const { stdout } = await accession(root, "check");
    expect(stdout).toContain("Delete it, and run that command again.");
    expect(stdout).not.toContain("Move it");
  });
});

describe("publishing", () => {
  onPosix.each([".accession-lock", "index/packages"])("deletes nothing behind a link at %s", async (path) => {
    const mine = folder({ "2024/notes.md": "mine", "notes.md": "mine" });
    const root = write(copy(registry), { [path]: null });
    symlinkSync(mine, join(root, path));
    expect((await accession(root, "publish")).status).toBe(2);
    expect(contents(mine)).toEqual({ "2024/notes.md": "mine", "notes.md": "mine" });
  });

  test("flushes a stored file and its folders before the revision appears", async () => {
    const root = write(copy(registry), staged("stem@1.0.0"));
    const hook = folder({
      "hook.cjs": `const fs = require("fs"), { open } = fs.promises, { renameSync } = fs;
        fs.renameSync = (from, to) => { renameSync(from, to); console.log("wrote", to); };
        fs.promises.open = async (path, flags) => {
          const handle = await open(path, flags), sync = handle.sync.bind(handle);
          handle.sync = () => sync().finally(() => console.log("flushed", path));
          return handle;
        };`,
    });
    const { stdout } = await start(process.execPath, ["-r", join(hook, "hook.cjs"), CLI, "-C", root, "publish"]).done;
    const [earlier, later] = stdout.split(`wrote ${join(root, "index/rev-000002.json")}`);
    expect(earlier).toContain(`flushed ${join(root, "index/files/stem/1.0.0/stem@1.0.0.py")}\n`);
    expect(earlier).toContain(`flushed ${join(root, "index/files")}\n`);
    expect(later).toContain(`flushed ${join(root, "index")}\n`);
  });

  test("renews its lock while the event loop is blocked", async () => {
    const root = folder();
    await withLock(root, async ({ scratch }) => {
      utimesSync(scratch, 0, 0);
      const giveUp = Date.now() + 60_000;
      const never = new Int32Array(new SharedArrayBuffer(4));
      while (statSync(scratch).mtimeMs === 0 && Date.now() < giveUp) Atomics.wait(never, 0, 0, 20);
      expect(statSync(scratch).mtimeMs).toBeGreaterThan(0);
    });
    expect(readdirSync(root)).toEqual([]);
  });
});
