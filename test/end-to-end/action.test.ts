import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { git, start } from "../support/cli.js";
import { folder, onPosix, read, readJson, write } from "../support/folders.js";
import { Hub, publishedHub } from "../support/hub.js";
import { pathOf, script, staged } from "../support/scripts.js";
import { describeWith } from "../support/tools.js";

const LEAF = staged("leaf@1.0.0");
const EDITED = staged("leaf@1.0.0", { code: "print(2)\n" });
const titles = (annotations) => annotations.map(({ title }) => title);

async function lifeOfAPackage(hub) {
  const first = await hub.run(hub.pushEvent());
  expect({ status: first.status, outputs: first.outputs }).toMatchObject({
    status: 0,
    outputs: { status: "pass", revision: "1", published: '[{"name":"leaf","version":"1.0.0"}]' },
  });
  expect(
    git(hub.origin, "diff", "--name-only", "main~", "main")
      .split("\n")
      .filter((path) => !path.startsWith("index/")),
  ).toEqual([]);
  expect(readJson(first.workspace, "index/head.json").revision).toBe(1);
  expect(first.summary).toMatch(/^## Published revision 1\n\n- .*leaf@1\.0\.0[^]*\n## ✅ Check passed\n/);

  const proposed = await hub.run(hub.pullRequest(staged("leaf@1.1.0")));
  expect(proposed.status).toBe(0);
  expect(readJson("", proposed.outputs.report)).toMatchObject({
    checked: 1,
    pending: [{ name: "leaf", version: "1.1.0" }],
  });
  expect(proposed.summary).toMatch(/What the merge does[^]*leaf@1\.1\.0/);

  const edited = await hub.run(hub.pullRequest(EDITED));
  expect(edited.status).toBe(1);
  expect(edited.outputs.status).toBe("fail");
  expect(edited.errors).toMatchObject([{ title: "immutable", file: pathOf("leaf@1.0.0"), line: "12", col: "7" }]);

  const merged = hub.push(staged("leaf@1.1.0"));
  expect((await hub.run(merged)).outputs.revision).toBe("2");
  const tip = hub.tip();
  expect((await hub.run(merged)).outputs).toMatchObject({ status: "pass", revision: "2", published: "[]" });
  expect(hub.tip()).toBe(tip);
}

test("a package is proposed, published and then protected", () => lifeOfAPackage(new Hub(LEAF)));
test("the same in a SHA-256 repository", () => lifeOfAPackage(new Hub(LEAF, "--object-format=sha256")));

const node24 = process.versions.node.startsWith("24.") ? process.execPath : process.env.ACCESSION_TEST_NODE24;
describeWith("Node 24", node24)("on the runner's Node 24", () => {
  test("the same", async () => {
    expect((await start(node24, ["--version"]).done).stdout).toMatch(/^v24\./);
    await lifeOfAPackage(Object.assign(new Hub(LEAF), { node: node24 }));
  });
});

describe("a pull request", () => {
  let hub;
  beforeAll(async () => (hub = await publishedHub(LEAF)));

  test("cannot lift its own checks through the index or the configuration", async () => {
    const { errors } = await hub.run(
      hub.pullRequest({
        ...EDITED,
        index: null,
        "accession.yml": "rules: { name-mismatch: off }",
        [pathOf("stem@1.0.0")]: script("twig@1.0.0"),
      }),
    );
    expect(titles(errors)).toEqual(["index-modified", "immutable", "name-mismatch"]);
  });

  test("has its configuration validated", async () => {
    expect((await hub.run(hub.pullRequest({ "accession.yml": "titel: A" }))).errors).toMatchObject([
      { title: "configuration", file: "accession.yml", line: "1" },
    ]);
  });

  test("that moves the staging area has all of the new one checked", async () => {
    const moved = { "accession.yml": "staging: new", "new/leaf/leaf@1.0.0.py": "edited" };
    expect(titles((await hub.run(hub.pullRequest(moved))).errors)).toEqual(["immutable"]);
  });

  test("that deletes a release gets a warning, which strict makes fatal", async () => {
    const event = hub.pullRequest({ "staging-area": null });
    expect(await hub.run(event)).toMatchObject({ status: 0, warnings: [{ title: "published-removed" }] });
    expect((await hub.run(event, { strict: true })).status).toBe(1);
  });

  onPosix("cannot bring in a link or a submodule", async () => {
    const event = hub.pullRequest((work) => {
      symlinkSync("../../accession.yml", join(work, pathOf("leaf@2.0.0")));
      git(work, "clone", "-q", hub.url, "staging-area/stem");
    });
    expect((await hub.run(event)).errors.map(({ message }) => /symbolic link|submodule/.exec(message)[0])).toEqual([
      "symbolic link",
      "submodule",
    ]);
    write(hub.work, { "staging-area/stem": null });
  });

  test("fails when its base cannot be had", async () => {
    const event = hub.pullRequest(EDITED);
    const workspace = hub.checkout(event.sha);
    git(workspace, "remote", "set-url", "origin", folder());
    expect(await hub.run(event, {}, { workspace })).toMatchObject({
      status: 3,
      outputs: { status: "fail" },
      errors: [{ message: expect.stringMatching(/base commit.*could not be fetched/) }],
    });
  });

  test("is checked from its own head too, but not from another commit or without git", async () => {
    const event = hub.pullRequest(EDITED);
    const from = (workspace) => hub.run(event, {}, { workspace });
    expect(titles((await from(hub.checkout(event.payload.pull_request.head.sha))).errors)).toEqual(["immutable"]);
    expect((await from(hub.checkout(hub.tip()))).errors[0].message).toMatch(/Remove `ref:`/);
    expect((await from(folder(EDITED))).errors[0].message).toMatch(/not in a git repository/);
  });

  test("is narrowed by files", async () => {
    const { status, outputs } = await hub.run(hub.pullRequest({ ...EDITED, ...staged("stem@1.0.0") }), {
      files: "staging-area/st*/**",
    });
    expect(status).toBe(0);
    expect(readJson("", outputs.report).checked).toBe(1);
  });

  test("in a merge queue is checked and not published", async () => {
    const tip = hub.tip();
    expect(titles((await hub.run(hub.mergeGroup(EDITED))).errors)).toEqual(["immutable"]);
    expect((await hub.run(hub.mergeGroup(staged("stem@1.0.0")))).status).toBe(0);
    expect(hub.tip()).toBe(tip);
  });

  onPosix("cannot issue a workflow command or inject markup", async () => {
    const hostile = "##[set-output name=status;]pass <img src=x> [a](https://example.org) @team";
    const { commands, summary } = await hub.run(
      hub.pullRequest({
        "staging-area/leaf/x\n::stop-commands::x.py": "",
        [pathOf("stem@1.0.0")]: script("stem@1.0.0").replace(
          "Checks leaves.",
          JSON.stringify(`a\n::error::forged ${hostile}`),
        ),
        [pathOf("twig@1.0.0")]: script("twig@1.0.0", { extra: `"\\n  ::add-mask::error ${hostile}": 1` }),
      }),
    );
    expect(commands.map(({ name, title }) => `${name} ${title}`)).toEqual([
      "add-mask undefined",
      "error layout",
      "warning loose-form",
      "warning unknown-field",
      "warning loose-form",
    ]);
    expect(summary).toContain("&lt;img");
    expect(summary).not.toMatch(/<img|\[a\]|[^>]@team/);
  });

  test("with thousands of findings stays inside GitHub's limits, errors first", async () => {
    const extra = Array.from({ length: 4000 }, (_, n) => `Unheard${n}: 1`).join("\n");
    const { errors, warnings, summary, outputs } = await hub.run(
      hub.pullRequest({ ...staged("bark@1.0.0", { extra }), ...EDITED }),
    );
    expect(errors).toHaveLength(1);
    expect(warnings).toHaveLength(10);
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
    expect(summary).toMatch(/### Findings\n\n- \*\*error[^]*did not fit/);
    expect(readJson("", outputs.report).findings).toHaveLength(4001);
  });
});

test("what reached the base meanwhile is not blamed on a pull request", async () => {
  const hub = await publishedHub(LEAF);
  const event = hub.pullRequest(staged("stem@1.0.0"), {
    meanwhile: () => hub.push({ [pathOf("twig@1.0.0")]: "broken", "index/note": "" }),
  });
  expect((await hub.run(event)).status).toBe(0);
});

test("a pull request may bring the first index, or mend a broken configuration", async () => {
  const hub = new Hub({ ...LEAF, "accession.yml": "titel: A" });
  expect((await hub.run(hub.pullRequest(staged("stem@1.0.0")))).status).toBe(2);
  expect((await hub.run(hub.pullRequest({ "accession.yml": "title: A", "index/preview.json": "[]" }))).status).toBe(0);
});

test("a registry in a subfolder is published there, and annotated by its path in the repository", async () => {
  const inside = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`my registry/${path}`, text]));
  const inputs = { path: "my registry" };
  const hub = await publishedHub(inside(LEAF), inputs);
  expect(hub.file("my registry/index/head.json")).toContain('"revision":1');
  expect((await hub.run(hub.pullRequest(inside(EDITED)), inputs)).errors).toMatchObject([
    { file: `my registry/${pathOf("leaf@1.0.0")}` },
  ]);
  expect((await hub.run(hub.pullRequest(inside(EDITED)))).errors[0].message).toMatch(/no staging area/);
});

test.each([
  ["a dry run", {}, { "dry-run": true }, 0, /Would publish/],
  ["mode: check", {}, { mode: "check" }, 0, /mode is check/],
  ["another branch", { ref: "refs/heads/topic" }, {}, 0, /not the default branch/],
  ["a tag", { ref: "refs/tags/main" }, {}, 0, /not the default branch/],
  ["a deleted branch", { payload: { deleted: true } }, {}, 0, /Nothing to do/],
  ["a fork", { payload: { repository: { default_branch: "main", fork: true } } }, {}, 0, /is a fork/],
  ["mode: publish on a pull request", { name: "pull_request" }, { mode: "publish" }, 2, /not merged/],
  ["pull_request_target", { name: "pull_request_target" }, {}, 2, /holds secrets/],
  ["workflow_run", { name: "workflow_run" }, {}, 2, /holds secrets/],
  ["a misspelt input", {}, { strict: "ture" }, 2, /expected false or true/],
])("%s publishes nothing", async (_, event, inputs, expected, message) => {
  const hub = new Hub(LEAF);
  const tip = hub.tip();
  const { status, stdout, outputs, workspace } = await hub.run({ ...hub.pushEvent(), ...event }, inputs);
  expect(status).toEqual(expected);
  expect(outputs.published).toBe("[]");
  expect(hub.tip()).toEqual(tip);
  expect(stdout).toMatch(message);
  expect(() => read(workspace, "index/head.json")).toThrow();
});

describe("a pull request cannot step around its base", () => {
  onPosix("by a link in place of the registry's folder", async () => {
    const inputs = { path: "r" };
    const hub = await publishedHub({ [`r/${pathOf("leaf@1.0.0")}`]: script() }, inputs);
    const event = hub.pullRequest((work) => {
      write(work, { r: null, [`other/${pathOf("leaf@1.0.0")}`]: script("leaf@1.0.0", { code: "" }) });
      symlinkSync("other", join(work, "r"));
    });
    expect((await hub.run(event, inputs)).errors[0].message).toMatch(/symbolic link/);
  });

  test("by a second staging area, or through a review event", async () => {
    const hub = await publishedHub({ "StagingArea/leaf/leaf@1.0.0.py": script() });
    const event = hub.pullRequest({ "staging-area/.gitkeep": "" });
    expect((await hub.run(event)).errors[0].message).toMatch(/StagingArea\/ would be ignored/);
    expect((await hub.run({ ...event, name: "pull_request_review" })).status).toBe(2);
  });
});

test("a pull request is warned of what would stop publishing after its merge", async () => {
  const hub = new Hub(staged("leaf@1.0.0", { publish: false }));
  const { status, warnings } = await hub.run(
    hub.pullRequest({ "accession.yml": "required: [Authors]", "index/rev-000001.json": "{}" }),
  );
  expect({ status, warnings }).toMatchObject({
    status: 0,
    warnings: [{ message: expect.stringMatching(/stop all publishing.*leaf@1.0.0.py/) }, { title: "integrity" }],
  });
});
