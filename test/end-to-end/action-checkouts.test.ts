import { git, start, succeed } from "../support/cli.js";
import { folder, write } from "../support/folders.js";
import { privateGitHost } from "../support/git-host.js";
import { publishedHub, TOKEN } from "../support/hub.js";
import { staged } from "../support/scripts.js";

/** What actions/checkout leaves with `persist-credentials: false`. */
async function checkOut({ url, header }, { sha }, sparse) {
  const workspace = folder();
  const signedIn = async (...args) => {
    const { status, stderr } = await start("git", ["-c", `http.extraheader=${header}`, ...args], { cwd: workspace })
      .done;
    if (status !== 0) throw new Error(stderr);
  };
  git(workspace, "init", "-q");
  git(workspace, "remote", "add", "origin", url);
  await signedIn("fetch", "--depth=1", ...(sparse ? ["--filter=blob:none"] : []), "origin", sha);
  if (sparse) await signedIn("sparse-checkout", "set", "staging-area");
  await signedIn("checkout", "--detach", sha);
  return workspace;
}

test.each([
  ["is sparse", true, {}],
  // This is how git's own tests stand in for another owner.
  ["has another owner, as in a container", false, { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" }],
])("the Action checks and publishes in a private checkout that %s", async (_, sparse, variables) => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  git(hub.origin, "config", "uploadpack.allowFilter", "true");
  const host = await privateGitHost(hub.origin, TOKEN);
  const env = { GITHUB_SERVER_URL: host.serverUrl, ...variables };
  const run = async (event, inputs = {}) =>
    hub.run(event, inputs, { workspace: await checkOut(host, event, sparse), env });

  const edit = hub.pullRequest(staged("leaf@1.0.0", { code: "" }));
  expect(await run(edit)).toMatchObject({ status: 1, errors: [{ title: "immutable" }] });
  expect((await run(edit, { token: "" })).status).toBe(3);
  const published = await run(hub.push(staged("stem@1.0.0")), { "site-dir": "site" });
  expect(published).toMatchObject({
    status: 0,
    warnings: [expect.objectContaining({ message: expect.stringMatching(/address/) })],
    outputs: { revision: "2" },
  });
  await succeed(hub.clone(), "verify");
});

test("a repository of another owner around the workspace is not trusted", async () => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  const around = write(hub.clone(), { "workspace/README.md": "" });
  const options = { workspace: `${around}/workspace`, env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" } };
  const { status, errors } = await hub.run(hub.pushEvent(), {}, options);
  expect(status).toBe(3);
  expect(errors[0].message).toContain("dubious ownership");
});
