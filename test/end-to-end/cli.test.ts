import { join } from "node:path";
import { accession, commitAll, git, succeed } from "../support/cli.js";
import { contents, folder, PROJECT, read, readJson, write } from "../support/folders.js";
import { Hub } from "../support/hub.js";
import { pathOf, script, staged } from "../support/scripts.js";

const BROKEN = { [pathOf("leaf@1.0.0")]: script().replace("true", "maybe") };

test("shows the offending line as a compiler would", async () => {
  const { status, stdout } = await accession(folder(BROKEN), "check");
  expect(status).toBe(1);
  expect(stdout).toBe(`staging-area/leaf/leaf@1.0.0.py:9:10: error: Publish is "maybe"; expected true or false. [schema]
    9 | Publish: maybe
      |          ^
  hint: Write it as in \`Publish: true\`.

Checked 1 package: 1 error.
`);
});

test("prints JSON, and --strict fails on warnings", async () => {
  const root = folder(staged("leaf@1.0.0", { extra: "Funding: none" }));
  expect(JSON.parse(await succeed(root, "check --format json"))).toEqual({
    status: "warn",
    checked: 1,
    effects: [{ action: "release", permanent: true, subject: "leaf@1.0.0", text: "Checks leaves." }],
    findings: [
      {
        rule: "unknown-field",
        level: "warning",
        file: pathOf("leaf@1.0.0"),
        line: 10,
        column: 1,
        message: expect.any(String),
        hint: expect.any(String),
      },
    ],
    pending: [{ name: "leaf", version: "1.0.0" }],
  });
  expect((await accession(root, "check --strict")).status).toBe(1);
});

test("paths narrow a check", async () => {
  expect(await succeed(folder({ ...BROKEN, ...staged("stem@1.0.0") }), "check staging-area/stem")).toContain(
    "Checked 1 package",
  );
});

test("a package's text cannot steer the terminal", async () => {
  const { stdout } = await accession(
    folder({ [pathOf("leaf@1.0.0")]: script().replace("true", "\u001b[2J\u202e") }),
    "check",
  );
  expect(stdout).toContain("Publish: \\u001b[2J\\u202e");
  expect(stdout).not.toContain("\u001b");
});

test.each([
  ["chekc", {}, /Did you mean check/],
  ["check --format yaml", {}, /Allowed choices/],
  ["check nowhere", BROKEN, /no nowhere/],
  ["check", {}, /no staging area/],
  ["check", { "accession.yml": "title: A\nstagign: x" }, /accession\.yml:2:1.*\n.*\n.*\n.*`staging:`/],
  ["check", { "accession.yml": "rules: { name-mismach: warning }" }, /Did you mean `name-mismatch`/],
  ["check", { "accession.yml": "rules: { immutable: warning }" }, /cannot be set/],
  ["check", { "accession.yml": "staging: ../elsewhere" }, /inside the registry/],
  ["check", { "accession.yaml": "title: A" }, /would be ignored/],
])("%s with %j exits 2", async (args, files, message) => {
  const { status, stdout, stderr } = await accession(folder(files), args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});

test.each(["--branch nowhere", "--dry-run --branch nowhere"])("publish %s needs --push", async (flags) => {
  expect(await accession(folder(staged("leaf@1.0.0")), `publish ${flags}`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Add `--push`."),
  });
});

test("--dry-run shows the plan and writes nothing; publish needs no git", async () => {
  const root = folder(staged("leaf@1.0.0"));
  const before = contents(root);
  expect(await succeed(root, "publish --dry-run")).toContain("Would publish revision 1:\n  leaf@1.0.0");
  expect(contents(root)).toEqual(before);
  await succeed(root, "publish", { PATH: "", SOURCE_DATE_EPOCH: "86400" });
  expect(readJson(root, "index/rev-000001.json")).toMatchObject({
    createdAt: "1970-01-02T00:00:00+00:00",
    commit: null,
  });
});

test("--base judges the work since the merge base by the base's index", async () => {
  const root = folder({ ...staged("leaf@1.0.0"), ...staged("stem@1.0.0") });
  git(root, "init", "-q");
  const first = commitAll(root);
  await succeed(root, "publish");
  const time = `${new Date(git(root, "log", "-1", "--format=%cI")).toISOString().slice(0, 19)}+00:00`;
  expect(readJson(root, "index/rev-000001.json")).toMatchObject({ commit: first, createdAt: time });
  commitAll(root);
  write(root, { index: null, ...staged("leaf@1.0.0", { code: "edited" }), ...staged("root@1.0.0") });
  const report = JSON.parse((await accession(root, "check --base main --format json")).stdout);
  expect(report).toMatchObject({
    checked: 2,
    findings: [{ rule: "index-modified" }, { rule: "immutable" }],
    pending: [{ name: "root" }],
  });
  expect((await accession(root, "check --base nowhere")).status).toBe(2);
  expect((await accession(folder(BROKEN), "check --base main")).status).toBe(3);
});

describe("publish --push", () => {
  test("pushes local commits and the index, and leaves other work alone", async () => {
    const hub = new Hub({ "staging-area/.gitkeep": "", "notes.txt": "a" });
    const root = hub.clone();
    expect((await accession(write(root, staged("leaf@1.0.0")), "publish --push")).stderr).toMatch(/not committed/);
    commitAll(root);
    await succeed(write(root, { "notes.txt": "b" }), "publish --push");
    expect(JSON.parse(hub.file("index/head.json")).revision).toBe(1);
    expect(git(root, "rev-parse", "HEAD")).toEqual(hub.tip());
    expect(git(root, "status", "--porcelain")).toBe("M notes.txt");
    expect(git(root, "for-each-ref", "refs/accession")).toBe("");
  });

  test("keeps a revision that was written locally first", async () => {
    const hub = new Hub(staged("leaf@1.0.0"));
    const root = hub.clone();
    await succeed(root, "publish", { SOURCE_DATE_EPOCH: "0" });
    await succeed(root, "publish --push");
    expect(hub.file("index/rev-000001.json")).toContain("1970-01-01");
    expect(git(root, "status", "--porcelain")).toBe("");
  });

  test("refuses to choose between diverged histories", async () => {
    const hub = new Hub(staged("leaf@1.0.0"));
    const root = hub.clone();
    hub.push(staged("stem@1.0.0"));
    commitAll(write(root, staged("root@1.0.0")));
    expect(await accession(root, "publish --push")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("git pull --rebase"),
    });
  });
});

test("this repository's own staging area passes a strict check", async () => {
  expect(JSON.parse(await succeed(PROJECT, "check --strict --format json")).checked).toBeGreaterThanOrEqual(3);
});

test("commands find the registry from inside its staging area, and note a template's summary", async () => {
  const root = folder(staged("leaf@1.0.0"));
  const inside = join(root, "staging-area/leaf");
  await succeed(inside, "new stem");
  expect(await succeed(inside, "check leaf@1.0.0.py")).toContain("Checked 1 package");
  write(root, { [pathOf("stem@1.0.0")]: read(root, pathOf("stem@1.0.0")).replace("Publish: false", "Publish: true") });
  expect(await succeed(inside, "check")).toContain("[placeholder]");
});

test("a data file that git ignores is not left out silently", async () => {
  const root = folder();
  git(root, "clone", "-q", new Hub({ ".gitignore": "*.csv" }).url, ".");
  await succeed(root, "new leaf --kind data");
  commitAll(root);
  expect(await succeed(root, "check")).toMatch(/data\.csv: warning: git ignores/);
  expect(await accession(root, "publish --push")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("git add --force"),
  });
});
