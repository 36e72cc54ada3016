// A run's start costs by the code that it loads, and a bundler can move a large library into its way unnoticed.
import { readdirSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { succeed } from "../support/cli.js";
import { folder, readJson } from "../support/folders.js";
import { publishedHub } from "../support/hub.js";
import { staged } from "../support/scripts.js";

/** The size of the files that `run` loads, as V8 lists them for coverage. */
async function kilobytesLoaded(run) {
  const coverage = folder();
  await run({ NODE_V8_COVERAGE: coverage });
  const scripts = readdirSync(coverage).flatMap((file) => readJson(coverage, file).result);
  const files = scripts.filter(({ url }) => url.startsWith("file:")).map(({ url }) => fileURLToPath(url));
  expect(files).not.toEqual([]);
  return files.reduce((sum, file) => sum + statSync(file).size, 0) / 1000;
}

test("the command line loads no operation before it runs one", async () => {
  expect(await kilobytesLoaded((env) => succeed(folder(), "--version", env))).toBeLessThan(150);
});

test("a check of a new version loads neither the site nor an HTTP client", async () => {
  const hub = await publishedHub(staged("leaf@1.0.0"));
  const event = hub.pullRequest(staged("leaf@1.1.0"));
  const check = async (env) => expect((await hub.run(event, {}, { env })).outputs.status).toBe("pass");
  expect(await kilobytesLoaded(check)).toBeLessThan(700);
});
