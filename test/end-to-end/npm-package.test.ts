import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { commitAll, git, start } from "../support/cli.js";
import { folder, onPosix, PROJECT, read, readJson, write } from "../support/folders.js";
import { privateGitHost } from "../support/git-host.js";
import { Hub, TOKEN } from "../support/hub.js";
import { describeWith } from "../support/tools.js";

async function run(cwd, command, args, env = {}) {
  const { status, stdout, stderr } = await start(command, args, { cwd, env }).done;
  if (status !== 0) throw new Error(`${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
const node = (cwd, ...args) => run(cwd, process.execPath, args);

// npm is started as a script, because on Windows it is no program.
const NPM = process.env.npm_execpath;
const npm = (cwd, ...args) => run(cwd, process.execPath, [NPM, ...args], { npm_config_offline: "true" });

function repositoryOfProject() {
  const root = folder();
  for (const part of [
    "package.json",
    "package-lock.json",
    "README.md",
    "LICENSE",
    "dist",
    "schemas",
    "staging-area",
    "index",
    "accession.yml",
    "src",
  ]) {
    cpSync(join(PROJECT, part), join(root, part), { recursive: true });
  }
  git(root, "init", "-q");
  commitAll(root);
  return root;
}

const { repository } = readJson(PROJECT, "package.json");
const [README_INSTALL] = /^npm install --global .*/m.exec(read(PROJECT, "README.md"));

/** Runs the README's command as it is printed, but for the repository's address and the folder that is installed into. */
async function expectReadmeToInstall(nodeBinary, npmScript) {
  const prefix = folder();
  const source = `git+${pathToFileURL(repositoryOfProject()).href}`;
  const [, ...args] = README_INSTALL.replace(`github:${repository}`, source).split(" ");
  const env = { npm_config_prefix: prefix, npm_config_offline: "true" };
  await run(prefix, nodeBinary, [npmScript, ...args], env);
  const installed = join(prefix, process.platform === "win32" ? "node_modules/accession/dist/cli.js" : "bin/accession");
  expect(await run(folder(), nodeBinary, [installed, "init"])).toContain("Created accession.yml");
}

const { ACCESSION_TEST_NODE24: NODE24, ACCESSION_TEST_NPM12: NPM12 } = process.env;
describeWith("npm 12 (ACCESSION_TEST_NPM12)", NODE24 && NPM12)("on npm 12", () => {
  test("the README's command installs", () => expectReadmeToInstall(NODE24, NPM12));
});

test("every page names this repository as package.json does, and installs as the README does", () => {
  const pages = ["README.md", ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`)];
  const text = pages.flatMap((page) => (page.endsWith(".md") ? read(PROJECT, page) : [])).join("\n");
  const mentions = text.match(/(?<=github:|uses: |[`"])(?!my-org)[\w-]+\/accession\b(?![./-])/g);
  expect(new Set(mentions)).toEqual(new Set([repository]));
  expect(new Set(text.match(/npm install --global .*/g))).toEqual(new Set([README_INSTALL]));
});

describeWith("npm (start them with `npm test`)", NPM)("installed", () => {
  test("the README's command installs", () => expectReadmeToInstall(process.execPath, NPM));

  test("from npm pack's tarball, the commands and a typed import work", async () => {
    const packed = folder();
    await npm(PROJECT, "pack", "--pack-destination", packed);
    const root = folder({ "package.json": { type: "module" } });
    await npm(root, "install", join(packed, readdirSync(packed)[0]));
    expect(readdirSync(join(root, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["accession"]);
    expect(readdirSync(join(root, "node_modules/accession")).sort()).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
      "schemas",
    ]);

    const accession = (...args) => npm(root, "exec", "--", "accession", ...args);
    await accession("init");
    await accession("new", "leaf");
    const path = "staging-area/leaf/leaf@1.0.0.py";
    write(root, { [path]: read(root, path).replace("Publish: false", "Publish: true") });
    await expect(accession("publish")).rejects.toThrow(/error: The summary is still the template/);
    write(root, { [path]: read(root, path).replace(/: Say .*/g, ": Counts leaves.") });
    await accession("publish");
    await accession("site", "--out", "site");
    expect(read(root, "site/package/leaf/index.html")).toContain("1.0.0");

    write(root, {
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
        files: ["use.ts"],
      },
      "use.ts": `import { openRegistry, type ResolvedRelease } from "accession";
const registry = openRegistry("site");
const release: ResolvedRelease = await registry.resolve("leaf", "^1");
// @ts-expect-error A version is text, so the types are really there.
const wrong: number = release.version;
console.log(await registry.download(release, "got"));`,
    });
    await node(root, join(PROJECT, "node_modules/typescript/bin/tsc"));
    expect(read("", (await node(root, "use.js")).trim())).toBe(read(root, path));
  });

  test("npm start builds this registry's site with nothing installed, and changes no tracked file", async () => {
    const root = repositoryOfProject();
    expect(await npm(root, "start")).toMatch(/no findings[^]*Built the site[^]*serve/);
    expect(git(root, "status", "--porcelain")).toBe("?? site/");
  });
});

test("dist/ carries the licences of what it bundles", () => {
  const licences = read(PROJECT, "dist/licenses.txt");
  for (const name of ["@actions/core", "ajv", "yaml", "sql.js", "hyparquet"])
    expect(licences).toMatch(new RegExp(`^${name} \\d.*\\n\\n.`, "m"));
  expect(read(PROJECT, "dist/assets/licenses.txt")).toContain("highlight.js");
});

onPosix("the release workflow moves the major tag forward, and never back", async () => {
  const { run: script } = parse(read(PROJECT, ".github/workflows/release.yml")).jobs["major-tag"].steps.at(-1);
  const hub = new Hub({ "README.md": "" });
  const { url } = await privateGitHost(hub.origin, TOKEN);
  const release = async (version) => {
    const { sha } = hub.push({ "package.json": { version } });
    git(hub.origin, "tag", `v${version}`, sha);
    const workspace = hub.clone();
    git(workspace, "remote", "set-url", "origin", url);
    await run(workspace, "bash", ["-e", "-c", script], { GITHUB_REF_NAME: `v${version}`, GITHUB_SHA: sha, TOKEN });
    return sha;
  };
  await release("1.9.0");
  const highest = await release("1.10.0");
  await release("1.9.1");
  expect(hub.tip("v1")).toBe(highest);

  const hook = join(
    write(hub.origin, { "hooks/pre-receive": "#!/bin/sh\n! grep -q refs/tags/\n" }),
    "hooks/pre-receive",
  );
  chmodSync(hook, 0o755);
  const refusal = await release("1.11.0").catch(({ message }) => message);
  write(hub.origin, { "hooks/pre-receive": null });
  git(hub.work, .../own clone: git (push --force origin [0-9a-f]{40}:.*)/.exec(refusal)[1].split(" "));
  expect(hub.tip("v1")).toBe(hub.tip());
});
