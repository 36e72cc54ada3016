import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { openRegistry } from "../../src/index.js";
import { accession, git, succeed } from "../support/cli.js";
import { folder, read, write } from "../support/folders.js";
import { listen } from "../support/http.js";
import { publishedHub } from "../support/hub.js";
import { script, staged } from "../support/scripts.js";

const LEAF = staged("leaf@1.0.0");
const STORED = "index/files/leaf/1.0.0/leaf@1.0.0.py";
const setting = (branch) => ({ "accession.yml": `index-branch: ${branch}\n` });
const refusal = (words) => ({ status: 2, stderr: expect.stringContaining(words) });

/** leaf was published on main, and stem after the move. */
async function movedHub() {
  const hub = await publishedHub(LEAF);
  const beforeMove = hub.pushEvent();
  hub.push({ ...setting("registry-index"), ...staged("stem@1.0.0") });
  // A run whose checkout is older than the move follows it too.
  expect((await hub.run(beforeMove)).outputs.revision).toBe("2");
  expect(hub.file("index/head.json")).toContain('"revision":1');
  return hub;
}

describe("after the index has moved to a branch", () => {
  const EDIT = staged("stem@1.0.0", { code: "" });
  let hub;
  beforeAll(async () => {
    hub = await movedHub();
  }, 60_000);

  test("commands and the library read it, in a clone that never fetched it", async () => {
    const root = folder();
    git(root, "clone", "-q", "--depth=1", hub.url, ".");
    expect(await succeed(root, "search stem")).toContain("stem");
    expect(await succeed(folder(), ["verify", root])).toContain("2 revisions");
    const arc = folder();
    await succeed(arc, ["install", "stem", "--registry", root]);
    expect(await openRegistry(root).resolve("stem")).toMatchObject({ revision: 2 });
    expect((await accession(write(root, EDIT), "check")).stdout).toContain("[immutable]");
    rmSync(join(root, "staging-area/stem"), { recursive: true });
    await succeed(root, "new stem");
    expect(existsSync(join(root, "staging-area/stem/stem@1.0.0.py"))).toBe(false);
  });

  test("nothing writes a rival index, and a flag cannot contradict the setting", async () => {
    const root = write(hub.clone(), { "answer.json": "[]" });
    expect(await accession(root, "publish")).toMatchObject(refusal("Add `--push`"));
    expect(await accession(root, ["import", join(root, "answer.json")])).toMatchObject(refusal("Add `--push`"));
    expect(await accession(root, "check --index-branch other")).toMatchObject(refusal("the setting is enough"));
    expect((await hub.run(hub.pushEvent(), { "index-branch": "other" })).status).toBe(2);
  });

  test("without origin the clone's copy is used, and a copy without git is refused", async () => {
    const root = hub.clone();
    git(root, "remote", "set-url", "origin", join(root, "gone"));
    expect(await accession(root, "info stem")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("out of date"),
    });
    rmSync(join(root, ".git"), { recursive: true });
    expect(await accession(root, "info leaf")).toMatchObject(refusal("not a git clone"));
  });

  test("a pull request cannot choose the branch that judges it, or drop it", async () => {
    const renamed = await hub.run(hub.pullRequest({ ...EDIT, ...setting("main") }));
    expect(renamed).toMatchObject({ errors: [{ title: "immutable" }], warnings: [{ title: "configuration" }] });
    const dropped = await hub.run(hub.pullRequest({ "accession.yml": "title: Leaves\n" }));
    expect(dropped.errors).toMatchObject([{ message: expect.stringContaining("a second one") }]);
  });

  test("a raw-file URL of the default branch leads to it", async () => {
    const { url } = await listen((request, response) => {
      const [, branch, path] = /\/raw\/([^/]+)\/(.*)/.exec(decodeURIComponent(request.url));
      response.end(hub.file(path, branch));
    });
    expect(await openRegistry(`${url}/lab/registry/-/raw/main`).resolve("stem")).toMatchObject({ revision: 2 });
  });
});

test("import pushes to the branch, and publishing carries on from there", async () => {
  const hub = await movedHub();
  const release = { Name: "root", MajorVersion: 1, MinorVersion: 0, PatchVersion: 0, ReleaseDate: "2024-01-02" };
  const answer = folder({
    "answer.json": [{ ...release, PackageContent: Buffer.from('printfn ""').toString("base64") }],
  });
  await succeed(hub.clone(), ["import", "--push", join(answer, "answer.json")]);
  expect(await hub.run(hub.push(staged("seed@1.0.0")))).toMatchObject({ status: 0, outputs: { revision: "4" } });
});

test("a misspelt branch starts no second index, and a pull request can mend it", async () => {
  const hub = await movedHub();
  const { errors } = await hub.run(hub.push(setting("registry-indx")));
  expect(errors).toMatchObject([{ message: expect.stringContaining("`index-branch: registry-index`") }]);
  expect(git(hub.origin, "branch")).not.toContain("indx");
  expect((await hub.run(hub.pullRequest(setting("registry-index")))).status).toBe(0);
});

test("a new registry with the setting can be checked before it has an origin", async () => {
  const root = folder({ ...LEAF, ...setting("registry-index") });
  git(root, "init", "-q");
  expect(await succeed(root, "check")).toContain("leaf@1.0.0");
});

test("a sparse clone reads the index from git, and does not write one", async () => {
  const root = (await publishedHub(LEAF)).clone();
  git(root, "sparse-checkout", "set", "staging-area");
  expect(await succeed(root, "verify")).toContain("1 release");
  expect(await accession(root, "publish")).toMatchObject(refusal("git sparse-checkout add index"));
  write(root, staged("leaf@1.0.0", { code: "" }));
  expect((await accession(root, "check")).stdout).toContain("[immutable]");
  rmSync(join(root, "staging-area/leaf"), { recursive: true });
  await succeed(root, "new leaf");
  expect(existsSync(join(root, "staging-area/leaf/leaf@1.0.0.py"))).toBe(false);
});

describe("a stored file that is missing", () => {
  async function damaged() {
    const root = folder(LEAF);
    await succeed(root, "publish");
    rmSync(join(root, STORED));
    return root;
  }

  test("fails a whole check, and is restored by publishing", async () => {
    const root = await damaged();
    expect(await accession(root, "check")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`${STORED}: error`),
    });
    await succeed(root, "publish");
    expect(read(root, STORED)).toBe(script());
  });

  test("is restored by the Action", async () => {
    const hub = await publishedHub(LEAF);
    expect((await hub.run(hub.push((root) => rmSync(join(root, STORED))))).status).toBe(0);
    expect(hub.file(STORED)).toBe(script().trim());
  });

  test.each([
    ["from other bytes", staged("leaf@1.0.0", { code: "" })],
    ["for a removed release", { "accession.yml": "removed:\n  leaf@1.0.0: Held personal data.\n" }],
  ])("is not restored %s", async (_, files) => {
    const root = write(await damaged(), files);
    await accession(root, "publish");
    expect(existsSync(join(root, STORED))).toBe(false);
  });
});

test("a check warns of an extends outside the repository, but not of one above the registry", async () => {
  const outer = folder({ "policy.yml": "title: Leaves\n" });
  const root = write(join(outer, "registry"), { ...LEAF, "accession.yml": "extends: ../policy.yml\n" });
  git(outer, "init", "-q");
  expect(await succeed(root, "check")).not.toContain("outside");
  git(root, "init", "-q");
  expect(await succeed(root, "check")).toContain("outside the git repository");
});
