import { createHash } from "node:crypto";
import { accession, commitAll, git, start, succeed } from "../support/cli.js";
import { AT, inside } from "../support/data.js";
import { contents, copy, folder, PROJECT, read, readJson, write } from "../support/folders.js";
import { Hub } from "../support/hub.js";
import { staged } from "../support/scripts.js";
import { GITHUB_TOKEN } from "../support/secrets.js";

const SETTINGS = "Summary: Leaf areas.\nLicense: MIT\nAuthors: [{ FullName: Example Author }]\nPublish: true\n";
const DATA = {
  "package.yml": SETTINGS,
  "lf.csv": "a\n1\n",
  "crlf.csv": "a\r\n1\r\n",
  "mixed.txt": "a\r\nb\n",
  "b.bin": "\0\r\n\n",
};
const hashes = (root) => readJson(root, "index/packages/leaf.json").releases[0].files.map(({ sha256 }) => sha256);

function cloneWith(autocrlf, url) {
  const root = folder();
  git(root, "clone", "-q", "-c", `core.autocrlf=${autocrlf}`, url, ".");
  return root;
}

function repository(files) {
  const root = folder(files);
  git(root, "init", "-q");
  return root;
}

test.each([[{}], [{ ".gitattributes": "* text=auto eol=crlf" }]])(
  "with %j, a clone under any core.autocrlf publishes what the Action does, and passes afterwards",
  async (attributes) => {
    const hub = new Hub({ ...inside(DATA), ...attributes });
    const early = cloneWith("true", hub.url);
    expect(read(early, `${AT}/lf.csv`)).toBe("a\r\n1\r\n");
    await succeed(early, "publish");
    const { workspace } = await hub.run(hub.pushEvent());
    expect(hashes(early)).toEqual(hashes(workspace));

    for (const autocrlf of ["true", "input", "false"]) {
      expect(await succeed(cloneWith(autocrlf, hub.url), "check --strict")).toContain("no findings");
    }
    const edited = write(cloneWith("true", hub.url), inside({ "lf.csv": "a\r\n2\r\n" }));
    expect((await accession(edited, "check")).stdout).toMatch(/lf\.csv was changed/);
  },
);

test("a file that is not committed yet is published as git will commit it", async () => {
  const root = repository(inside(DATA));
  git(root, "config", "core.autocrlf", "true");
  await succeed(root, "publish");
  commitAll(root);
  expect(hashes(root)).toContain(createHash("sha256").update("a\nb\n").digest("hex"));
  expect(await succeed(cloneWith("false", root), "check --strict")).toContain("no findings");
});

test("an old release whose own git settings changed its commit passes in a clone", async () => {
  const root = copy(`${PROJECT}/test/frozen/own-git-settings`);
  write(
    root,
    inside({
      ".gitattributes": "* text=auto\n",
      ".gitignore": "/brick\n",
      "areas.csv": "leaf\r\na\r\n",
      "brick/a.txt": "a\n",
    }),
  );
  git(root, "init", "-q");
  commitAll(root);
  const clone = cloneWith("false", root);
  expect(read(clone, `${AT}/areas.csv`)).toBe("leaf\na\n");
  expect(Object.keys(contents(clone, AT))).toHaveLength(4);
  expect(await succeed(clone, "check --strict")).toContain("no findings");
});

describe("publish refuses what git would not commit as it is", () => {
  test.each([
    [{ ".gitignore": "*.bin" }, {}, /b\.bin: error: git ignores[^]*git add --force staging-area/],
    [{ ".gitignore": "*.py" }, staged("stem@1.0.0"), /stem@1\.0\.0\.py: error: git ignores/],
    [{ ".gitattributes": "*.bin filter=lfs" }, {}, /b\.bin: error: git passes this file through a filter/],
  ])("%j", async (settings, more, message) => {
    const root = repository({ ...settings, ...inside(DATA), ...more });
    const before = contents(root);
    for (const command of ["check", "publish"]) {
      expect(await accession(root, command)).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
    }
    expect(contents(root)).toEqual(before);
  });

  test.each([".env", "notes.txt"])("and never suggests forcing in the secret in %s", async (name) => {
    const root = repository({ ".gitignore": name, ...inside({ ...DATA, [name]: `A=${GITHUB_TOKEN}` }) });
    commitAll(root);
    for (const command of ["publish", "publish --push"]) {
      const { stdout, stderr } = await accession(root, command);
      expect(stdout + stderr).toContain("keep it out of git");
      expect(stdout + stderr).not.toContain("--force");
    }
  });
});

test("uncommitted work is published with the clock's time and no commit", async () => {
  const root = repository(staged("leaf@1.0.0"));
  git(root, "add", "-A");
  await start("git", ["commit", "-m", "Old"], { cwd: root, env: { GIT_COMMITTER_DATE: "2020-01-01T00:00:00Z" } }).done;
  const started = new Date(Date.now() - 1000);
  await succeed(write(root, staged("leaf@1.1.0")), "publish");
  const { commit, createdAt } = readJson(root, "index/rev-000001.json");
  expect(commit).toBeNull();
  expect(new Date(createdAt) >= started).toBe(true);

  const head = commitAll(write(root, staged("leaf@1.2.0")));
  await succeed(write(root, { "notes.txt": "Unrelated.", "staging-area/.DS_Store": "" }), "publish");
  expect(readJson(root, "index/rev-000002.json").commit).toBe(head);
});
