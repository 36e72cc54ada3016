import { join } from "node:path";
import { start } from "../support/cli.js";
import { onPosix, PROJECT } from "../support/folders.js";
import { Hub } from "../support/hub.js";

const FILES = { "src/main.ts": "code", "staging-area/arc-structure/arc-structure@1.0.0.py": "tested" };
const PACKAGE = { "staging-area/leaf/leaf@1.0.0.py": "new" };

async function isSubmission(hub, base, env = {}) {
  const { status, stdout } = await start("bash", [join(PROJECT, ".ci/is-submission"), base], { cwd: hub.work, env })
    .done;
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

onPosix("our test workflow takes a change for a submission only if no test can see it", async () => {
  const hub = new Hub(FILES);
  const pullRequest = (change, options) => {
    hub.pullRequest(change, options);
    return isSubmission(hub, "HEAD^1");
  };
  expect(await pullRequest(PACKAGE)).toBe(true);
  expect(await pullRequest(PACKAGE, { meanwhile: () => hub.push({ "src/other.ts": "" }) })).toBe(true);
  expect(await pullRequest({ ...PACKAGE, "src/main.ts": "changed" })).toBe(false);
  expect(await pullRequest({ "staging-area/leaf/main.ts": "code", "src/main.ts": null })).toBe(false);
  expect(await pullRequest({ "staging-area/arc-structure/arc-structure@1.0.1.py": "new" })).toBe(false);
});

onPosix("our test workflow runs everything for a release, and where the base is unknown", async () => {
  const hub = new Hub(FILES);
  const { before } = hub.push(PACKAGE).payload;
  expect(await isSubmission(hub, before, { GITHUB_REF_TYPE: "branch" })).toBe(true);
  expect(await isSubmission(hub, before, { GITHUB_REF_TYPE: "tag" })).toBe(false);
  for (const base of ["", "0".repeat(40), "1".repeat(40)]) expect(await isSubmission(hub, base)).toBe(false);
});
