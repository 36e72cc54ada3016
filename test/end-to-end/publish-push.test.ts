import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { accession, ENV, git, succeed } from "../support/cli.js";
import { AT, inside } from "../support/data.js";
import { folder, onPosix, read, write } from "../support/folders.js";
import { listen } from "../support/http.js";
import { Hub, publishedHub, TOKEN } from "../support/hub.js";
import { newKey } from "../support/keys.js";
import { script, staged } from "../support/scripts.js";

const LEAF = staged("leaf@1.0.0");
const EDITED = staged("leaf@1.0.0", { code: "print(2)\n" });

function executable(root, path, lines) {
  chmodSync(join(write(root, { [path]: `#!/bin/sh\n${lines}\n` }), path), 0o755);
}

/** Refuses pushes to main in the words of a GitHub ruleset, and counts them. */
function protect(hub) {
  executable(
    hub.origin,
    "hooks/pre-receive",
    `grep -q refs/heads/main || exit 0
echo x >> refusals
echo "error: GH013: Repository rule violations found for refs/heads/main."
echo "- Changes must be made through a pull request."
exit 1`,
  );
}

test.each([
  [{}, "main"],
  [{ "index-branch": "registry-index" }, "registry-index"],
])("eight runs at once with %j all succeed, and publish each release once", async (inputs, branch) => {
  const hub = new Hub({ "staging-area/.gitkeep": "" });
  const ids = Array.from({ length: 8 }, (_, n) => `leaf@1.0.${n}`);
  const events = ids.map((id) => hub.push(staged(id)));
  const workspaces = events.map(({ sha }) => hub.checkout(sha));
  const runs = await Promise.all(events.map((event, at) => hub.run(event, inputs, { workspace: workspaces[at] })));
  expect(runs.map(({ status, errors }) => [status, errors])).toEqual(ids.map(() => [0, []]));
  expect(
    runs
      .flatMap(({ outputs }) => JSON.parse(outputs.published))
      .map(({ version }) => `leaf@${version}`)
      .sort(),
  ).toEqual(ids);
  expect(await succeed(hub.clone(branch), "verify")).toContain("8 releases: no findings");
});

/** A checkout in which `rival` lands on main between the Action's fetch and its first push. */
function overtaken(hub, event, rival) {
  const workspace = hub.checkout(event.sha);
  const { sha } = hub.push(rival);
  git(hub.origin, "update-ref", "refs/heads/main", event.sha);
  executable(
    workspace,
    ".git/hooks/pre-push",
    `rm "$0"; git --git-dir "${hub.origin}" update-ref refs/heads/main ${sha}`,
  );
  return { workspace };
}

onPosix("a lost race is planned again from the new tip", async () => {
  const hub = new Hub(LEAF);
  const event = hub.pushEvent();
  const { status, stdout, outputs } = await hub.run(event, {}, overtaken(hub, event, staged("stem@1.0.0")));
  expect(status).toBe(0);
  expect(JSON.parse(outputs.published)).toHaveLength(2);
  expect(stdout).toContain("Someone else pushed first");
});

test("two merges that claim one version give an error, not an overwrite", async () => {
  const hub = await publishedHub(LEAF);
  expect(await hub.run(hub.push(EDITED))).toMatchObject({ status: 1, errors: [{ title: "immutable" }] });
  expect(hub.file("index/files/leaf/1.0.0/leaf@1.0.0.py")).toBe(script().trim());
});

onPosix("a protected branch is not retried, and index-branch carries on from its index", async () => {
  const hub = await publishedHub(LEAF);
  const event = hub.push(staged("stem@1.0.0"));
  protect(hub);
  const refused = await hub.run(event);
  expect(refused.status).toBe(3);
  expect(read(hub.origin, "refusals")).toBe("x\n");
  expect(refused.errors[0].message).toMatch(/GH013.*through a pull request[^]*`token`.*`index-branch`/);

  const inputs = { "index-branch": "registry-index" };
  expect((await hub.run(event, inputs)).outputs).toMatchObject({
    revision: "2",
    published: '[{"name":"stem","version":"1.0.0"}]',
  });
  expect(hub.tip()).toEqual(event.sha);
  expect(git(hub.origin, "ls-tree", "--name-only", "registry-index")).toBe("index");
  const tip = hub.tip("registry-index");
  await hub.run(event, inputs);
  expect(hub.tip("registry-index")).toBe(tip);

  const edit = staged("stem@1.0.0", { code: "" });
  expect((await hub.run(hub.pullRequest(edit), inputs)).errors).toMatchObject([{ title: "immutable" }]);
  const root = hub.clone();
  expect(await succeed(root, "verify --index-branch registry-index")).toContain("2 revisions");
  expect(await succeed(root, "publish --push --index-branch registry-index")).toContain("stays at revision 2");
  expect((await accession(write(root, edit), "check --index-branch registry-index")).stdout).toContain("[immutable]");
});

describe("a refused push gets the remedy for its cause", () => {
  const RULES = "error: GH013: Repository rule violations found.";
  const SIZE =
    "error: File a.bin is 120.00 MB; this exceeds GitHub's file size limit\nerror: GH001: Large files detected.";
  const SIGNED = `${RULES}\n- Commits must have verified signatures.`;
  const OWN_BRANCH = { "index-branch": "registry-index" };
  const refusing = (words) => {
    const hub = new Hub(LEAF);
    executable(hub.origin, "hooks/pre-receive", `cat <<END\n${words}\nEND\nexit 1`);
    return hub;
  };

  onPosix.each([
    [SIZE, {}, /limit on size\. GitHub takes 100 MB/, /protected|index-branch/],
    [
      `${RULES}\n- GITHUB PUSH PROTECTION\n- Push cannot contain secrets`,
      {},
      /Revoke the secret/,
      /protected|index-branch/,
    ],
    [SIGNED, {}, /only signed commits.*set `index-branch`/, /protected/],
    [SIGNED, OWN_BRANCH, /only signed commits.*leave registry-index out/, /`index-branch`/],
    [
      `${RULES}\n- Changes must be made through a pull request.`,
      OWN_BRANCH,
      /protected.*leave registry-index out/,
      /`index-branch`/,
    ],
  ])("from the Action: %j with %j", async (words, inputs, remedy, wrong) => {
    const hub = refusing(words);
    const { status, errors } = await hub.run(hub.pushEvent(), inputs);
    const hint = errors[0].message.split("\n").at(-1);
    expect({ status, hint }).toEqual({ status: 3, hint: expect.stringMatching(remedy) });
    expect(hint).not.toMatch(wrong);
  });

  onPosix.each([
    ["GitLab: You are not allowed to push code to protected branches on this project.", /protected.*`index-branch`/],
    ["GitLab: File a.bin is larger than the allowed size of 10 MiB.", /administrators can raise it/],
    ["Pushes are closed today.", /A hook on the host declined/],
  ])("on another host: %j", async (words, remedy) => {
    const { status, stderr } = await accession(refusing(words).clone(), "publish --push");
    expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringMatching(remedy) });
    expect(stderr).not.toMatch(/GitHub|`token`|workflow/);
  });
});

describe("a push run notices what the push did to the index", () => {
  async function twoRevisions() {
    const hub = await publishedHub(LEAF);
    const first = hub.tip();
    await hub.run(hub.push(staged("stem@1.0.0")));
    return { hub, first, second: hub.tip() };
  }
  const restore = (commit) => (work) => git(work, "restore", `--source=${commit}`, "index");

  test("a revision cut off, although the chain that is left is sound", async () => {
    const { hub, first, second } = await twoRevisions();
    const event = hub.push(restore(first));
    expect(await hub.run(event)).toMatchObject({
      status: 1,
      errors: [{ title: "index-modified", file: "index/rev-000002.json" }],
    });
    expect(hub.tip()).toBe(event.sha);
    for (const later of "abcd") hub.push({ [later]: "" });
    expect((await hub.run(hub.push({ e: "" }))).errors).toMatchObject([{ title: "index-modified" }]);
    expect((await hub.run(hub.push(restore(second)))).status).toBe(0);
  });

  test("a force push", async () => {
    const { hub, first, second } = await twoRevisions();
    git(hub.origin, "update-ref", "refs/heads/main", first);
    expect((await hub.run(hub.pushEvent(second))).errors[0].message).toMatch(/removed/);
    expect(await hub.run(hub.pushEvent("1".repeat(40)))).toMatchObject({
      status: 0,
      warnings: [{ message: expect.stringMatching(/cannot be told/) }],
    });
  });

  test.each(["index/rev-000001.json", "index/files/leaf/1.0.0/leaf@1.0.0.py"])(
    "%s altered, and then mended",
    async (path) => {
      const { hub, second } = await twoRevisions();
      const altered = await hub.run(hub.push({ [path]: hub.file(path).replace("leaves", "loaves") }));
      expect({ status: altered.status, summary: altered.summary }).toEqual({
        status: 1,
        summary: expect.stringContaining(path),
      });
      expect((await hub.run(hub.push(restore(second)))).status).toBe(0);
    },
  );
});

onPosix.each([false, true])(
  "over HTTP with persist-credentials: %s, secrets reach no log, URL or argument",
  async (persisted) => {
    const key = await newKey();
    const hub = new Hub({ ...LEAF, "accession.yml": key.setting });
    const basic = Buffer.from(`x-access-token:${TOKEN}`).toString("base64");
    const { url, requests } = await listen(async (request, response) => {
      if (request.headersDistinct.authorization?.join() !== `basic ${basic}`) return response.writeHead(401).end();
      const [PATH_INFO, QUERY_STRING = ""] = request.url.split("?");
      const { "content-type": CONTENT_TYPE = "", "content-encoding": HTTP_CONTENT_ENCODING = "" } = request.headers;
      const env = {
        ...ENV,
        PATH_INFO,
        QUERY_STRING,
        CONTENT_TYPE,
        HTTP_CONTENT_ENCODING,
        REQUEST_METHOD: request.method,
        REMOTE_USER: "bot",
        GIT_PROJECT_ROOT: hub.origin,
        GIT_HTTP_EXPORT_ALL: "1",
      };
      const answer = execFileSync("git", ["http-backend"], { env, input: await buffer(request) });
      response
        .writeHead(200, { "content-type": /Content-Type: (.*)\r/.exec(answer)[1] })
        .end(answer.subarray(answer.indexOf("\r\n\r\n") + 4));
    });
    const spy = folder();
    executable(
      spy,
      "git",
      `echo "$@" >> ${spy}/calls; env >> ${spy}/variables; exec ${execFileSync("which", ["git"]).toString().trim()} "$@"`,
    );
    const event = hub.pushEvent();
    const workspace = hub.checkout(event.sha);
    git(workspace, "remote", "set-url", "origin", `${url}/`);
    if (persisted) git(workspace, "config", `http.${url}/.extraheader`, "AUTHORIZATION: basic other");

    const run = await hub.run(
      event,
      { "signing-key": key.secret },
      { workspace, env: { GITHUB_SERVER_URL: url, PATH: spy + delimiter + ENV.PATH } },
    );
    expect(run.status).toBe(0);
    expect(read(spy, "calls")).toContain("push");
    const visible = [
      run.stdout.replace(`::add-mask::${basic}`, ""),
      run.summary,
      read(spy, "calls"),
      read(workspace, ".git/config"),
      ...requests,
    ].join("\n");
    const { d } = JSON.parse(key.secret);
    for (const secret of [TOKEN, basic, d]) expect(visible).not.toContain(secret);
    expect(read(spy, "variables")).not.toContain(d);
    await succeed(hub.clone(), ["verify", "--key", key.publicFile]);
  },
);

test("a large file is published as the object that git has, unless its bytes are other ones", async () => {
  const table = `area\n${"12345\n".repeat(200_000)}`;
  const code = `# ${"x".repeat(1_000_000)}\r\n`;
  const hub = await publishedHub({
    ...inside({ "package.yml": "Summary: Areas.\nPublish: true\n", "areas.csv": table }),
    ...staged("stem@1.0.0", { code }),
  });
  const clone = hub.clone();
  await succeed(clone, "verify");
  expect(read(clone, "index/files/stem/1.0.0/stem@1.0.0.py").endsWith("x\n")).toBe(true);
  const stored = git(clone, "ls-tree", "-r", "HEAD", "index/blobs");
  expect(stored).toContain(git(clone, "rev-parse", `HEAD:${AT}/areas.csv`));
});
