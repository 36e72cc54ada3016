import { existsSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { accession, CLI, start, succeed } from "../support/cli.js";
import { contents, copy, folder, onPosix, read, readJson, write } from "../support/folders.js";
import { script, staged } from "../support/scripts.js";

const FIXED = { SOURCE_DATE_EPOCH: "1767225600" };
const BATCH = Object.assign(
  {},
  ...Array.from({ length: 150 }, (_, n) => staged(`batch${String(n).padStart(3, "0")}@1.0.0`)),
);

let waiting, undisturbed;

beforeAll(async () => {
  waiting = folder(staged("leaf@1.0.0"));
  await succeed(waiting, "publish", FIXED);
  const done = copy(write(waiting, BATCH));
  await succeed(done, "publish", FIXED);
  undisturbed = contents(done);
});

async function killOnceThereIs(root, path) {
  const { child, done } = start(process.execPath, [CLI, "-C", root, "publish"], { env: FIXED });
  while (child.exitCode === null && !existsSync(join(root, path))) await setImmediate();
  child.kill("SIGKILL");
  return done;
}

function expectReadable(root) {
  expect(readJson(root, "index/packages/leaf.json").latest).toBe("1.0.0");
  for (const { RepoPath, FileName } of readJson(root, "index/index.json"))
    expect(read(root, RepoPath)).toBe(script(FileName.slice(0, -3)));
}

test.each([
  ".accession-lock",
  "index/files/batch000",
  "index/files/batch100",
  "index/rev-000002.json",
  "index/packages/batch050.json",
])("killed once %s is there, the next run ends as an undisturbed one", async (path) => {
  const root = copy(waiting);
  await killOnceThereIs(root, path);
  expectReadable(root);
  await succeed(root, "publish", FIXED);
  expect(contents(root)).toEqual(undisturbed);
});

test("what a killed run had stored is swept away if it is not published after all", async () => {
  const root = copy(waiting);
  const { pid } = start(process.execPath, ["-e", "0"]).child;
  await killOnceThereIs(root, ".accession-lock");
  write(root, {
    "index/files/ghost/1.0.0/ghost@1.0.0.py": "",
    "index/rev-000002.jws": "",
    [`.accession-lock/${pid}/next`]: "half",
  });
  await succeed(root, "publish", FIXED);
  expect(contents(root)).toEqual(undisturbed);
});

onPosix("a write that the system refuses half way loses nothing", async () => {
  const root = copy(waiting);
  const before = contents(root);
  // Stored files fit under this limit on file size, and the revision does not.
  const full = await start(
    "sh",
    ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, CLI, "-C", root, "publish"],
    { env: FIXED },
  ).done;
  expect({ status: full.status, stderr: full.stderr }).toEqual({
    status: 3,
    stderr: expect.stringContaining("Free some disk space"),
  });
  expect(contents(root)).toEqual(before);
  await succeed(root, "publish", FIXED);
  expect(contents(root)).toEqual(undisturbed);
});

test("publishes in one folder at once do not interleave", async () => {
  const root = copy(waiting);
  const runs = await Promise.all([1, 2, 3, 4].map(() => accession(root, "publish", FIXED)));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  expect(runs.filter(({ stdout }) => stdout.includes("Published revision 2"))).toHaveLength(1);
  expect(contents(root)).toEqual(undisturbed);
});
