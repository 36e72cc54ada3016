import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, stop } from "esbuild";
import { parse } from "yaml";
import { registryWorkflow } from "../../src/scaffold/workflow.js";
import { accession, git, succeed } from "../support/cli.js";
import { contents, folder, PROJECT, read, readJson, write } from "../support/folders.js";
import { host } from "../support/http.js";
import { script } from "../support/scripts.js";

const WORKFLOW = ".github/workflows/registry.yml";

// The parser imports JSON in a way that only a bundler accepts.
const bundle = join(folder(), "parser.cjs");
await build({
  stdin: { contents: 'export * from "@actions/workflow-parser"', resolveDir: PROJECT },
  bundle: true,
  platform: "node",
  outfile: bundle,
});
// Otherwise esbuild's process lives as long as the worker does.
await stop();
const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } = createRequire(import.meta.url)(bundle);

async function workflowErrors(content) {
  const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

describe("init", () => {
  test("makes a registry whose workflow GitHub's parser accepts, with least permissions", async () => {
    const root = folder();
    expect(await succeed(root, "init --action example/accession@v2")).toMatch(/Left for you to do[^]*Settings/);
    expect(await succeed(root, "check --strict")).toContain("no findings");
    const text = read(root, WORKFLOW);
    expect(await workflowErrors(text)).toEqual([]);
    expect(await workflowErrors(text.replace("runs-on", "run-on"))).not.toEqual([]);
    const { permissions, jobs } = parse(text);
    expect(permissions).toEqual({ contents: "read" });
    expect(jobs.check.permissions).toBeUndefined();
    expect(jobs.publish.permissions.contents).toBe("write");
    expect(jobs.trial).toMatchObject({ if: jobs.check.if, permissions: { contents: "read" } });
    for (const [job, input] of Object.entries({ check: "compile", trial: "trial" }))
      expect(jobs[job].steps.map((step) => [step.uses.split("@")[0], step.with])).toEqual([
        ["astral-sh/setup-uv", expect.objectContaining({ "enable-cache": false })],
        ["actions/checkout", { "persist-credentials": false }],
        ["example/accession", { mode: "check", [input]: true }],
      ]);
    expect(JSON.stringify(jobs.trial)).not.toMatch(/secrets|write/);
    const ours = Object.values(jobs)
      .flatMap(({ steps }) => steps)
      .filter(({ uses }) => uses === "example/accession@v2");
    expect(ours).toHaveLength(3);
    for (const step of ours)
      expect(Object.keys(parse(read(PROJECT, "action.yml")).inputs)).toEqual(
        expect.arrayContaining(Object.keys(step.with)),
      );
  });

  test("names a branch only if it is given one, and then publishes from that", async () => {
    const root = folder();
    git(root, "init", "-q", "-b", "master");
    expect((await succeed(root, "init")) + read(root, WORKFLOW)).not.toMatch(/\b(master|main)\b/);
    expect(parse(read(root, WORKFLOW)).on.push).toBeNull();
    expect(parse(read(root, "accession.yml"))["on-error"]).toBe("hold");

    await succeed(write(root, { [WORKFLOW]: null }), "init --branch it's");
    const { on, jobs } = parse(read(root, WORKFLOW));
    expect(await workflowErrors(read(root, WORKFLOW))).toEqual([]);
    expect(on.push.branches).toEqual(["it's"]);
    expect(jobs.publish.steps[1].with.mode).toBe("publish");
    expect(jobs.publish.if).toMatch(/github\.ref_name == 'it''s'$/);
  });

  test("deploys the site that was built, also after a failed step, under a name for each attempt", () => {
    const [, registry, upload, deploy] = parse(registryWorkflow({ action: "./" })).jobs.publish.steps;
    expect(upload.with.path).toBe(`\${{ steps.${registry.id}.outputs.site }}`);
    expect(upload.with.name).toContain("github.run_attempt");
    expect(deploy.with.artifact_name).toBe(upload.with.name);
    expect(upload.if).toContain(`!cancelled() && steps.${registry.id}.outputs.site != ''`);
    expect(deploy.if).toContain(`!cancelled() && steps.${upload.id}.outcome == 'success'`);
  });

  test("overwrites nothing, and adopts an AVPR checkout", async () => {
    const own = { "StagingArea/leaf/leaf@1.0.0.py": script(), "accession.yml": "title: Ours", [WORKFLOW]: "ours" };
    const root = folder(own);
    expect(await succeed(root, "init")).toMatch(/Kept accession.yml[^]*accession import/);
    expect(contents(root)).toMatchObject(own);
    expect(await succeed(root, "check")).toContain("Checked 1 package");
    expect((await accession(root, ["init", "--action", "a/b@v1\nrun: x"])).status).toBe(2);
  });

  test("the scheduled workflow in the docs is valid, and is init's publishing job", async () => {
    const [text] = /^name: Mirror[^`]*/m.exec(read(PROJECT, "docs/mirroring.md"));
    expect(await workflowErrors(text)).toEqual([]);
    const { publish } = parse(text).jobs;
    const { jobs } = parse(registryWorkflow({ action: publish.steps[1].uses, branch: "main" }));
    expect(publish).toEqual({ ...jobs.publish, if: publish.if });
  });

  test("this repository's workflows and the README's are valid, and its registry uses init's", async () => {
    const own = readdirSync(join(PROJECT, ".github/workflows")).map((file) =>
      read(PROJECT, `.github/workflows/${file}`),
    );
    for (const text of [...own, /```yaml\n([^]*?)```/.exec(read(PROJECT, "README.md"))[1]])
      expect(await workflowErrors(text)).toEqual([]);
    expect(read(PROJECT, WORKFLOW)).toBe(registryWorkflow({ action: "./" }));
  });
});

describe("import", () => {
  const release = (Name, PatchVersion, text, more = {}) => ({
    Name,
    Summary: "Checks leaves.",
    Description: "Counts.",
    MajorVersion: 1,
    MinorVersion: 0,
    PatchVersion,
    PreReleaseVersionSuffix: "",
    BuildMetadataVersionSuffix: null,
    PackageContent: Buffer.from(text).toString("base64"),
    ReleaseDate: `2024-03-0${PatchVersion + 1}`,
    Tags: null,
    Authors: [{ FullName: "Example Author", Email: null }],
    ...more,
  });
  const crlf = script("leaf@1.0.1").replaceAll("\n", "\r\n");
  const ANSWER = [
    release("leaf", 0, "(* from before frontmatter *)"),
    release("leaf", 1, crlf, { ProgrammingLanguage: "Python" }),
    release("stem", 0, script("stem@1.0.0")),
  ];
  const STAGING = {
    "StagingArea/leaf/leaf@1.0.1.py": script("leaf@1.0.1"),
    "StagingArea/long-stem/long-stem@1.0.0.py": script("stem@1.0.0"),
  };

  test("keeps names, dates and bytes, and the staged files then pass as published", async () => {
    const root = folder(STAGING);
    await succeed(root, ["import", `${(await host(folder({ packages: ANSWER }))).url}/packages`]);
    expect(
      readJson(root, "index/index.json").map(({ FileName, LastUpdated, RepoPath }) => [
        FileName,
        LastUpdated.slice(0, 10),
        read(root, RepoPath),
      ]),
    ).toEqual([
      ["leaf@1.0.1.py", "2024-03-02", crlf],
      ["leaf@1.0.0.fsx", "2024-03-01", "(* from before frontmatter *)"],
      ["long-stem@1.0.0.py", "2024-03-01", script("stem@1.0.0")],
    ]);
    expect(JSON.parse(await succeed(root, "check --format json"))).toEqual({
      status: "pass",
      checked: 2,
      findings: [],
      pending: [],
    });
    await succeed(root, "verify");
    expect(
      await succeed(
        write(root, { "a.json": Buffer.from(`\ufeff${JSON.stringify(ANSWER)}`, "utf16le") }),
        "import a.json",
      ),
    ).toContain("stays at revision 1");
  });

  test.each([
    ["<html>Busy</html>", /not valid JSON/],
    [{ Name: "leaf" }, /expected a list/],
    [[release("../leaf", 0, "x")], /cannot be imported/],
    [[release("leaf", 0, "x", { ReleaseDate: "1.3.2024" })], /a\.json:\d+:\d+.*YYYY-MM-DD/],
  ])("refuses %j and writes nothing", async (answer, message) => {
    const root = folder({ "a.json": answer });
    expect(await accession(root, "import a.json")).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
    expect(Object.keys(contents(root))).toEqual(["a.json"]);
  });
});
