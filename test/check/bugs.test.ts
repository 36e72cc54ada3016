import { check } from "../../src/check/check.js";
import { withComparisons } from "../../src/check/comparisons.js";
import { wholeSnapshot } from "../../src/check/snapshot.js";
import { reportOf } from "../../src/check/verdict.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { OutsideError } from "../../src/model/errors.js";
import { publishFolder } from "../support/checking.js";
import { folder, write } from "../support/folders.js";
import { pathOf, staged } from "../support/scripts.js";
import { GITHUB_TOKEN } from "../support/secrets.js";

/** A folder that throws `error` when it is asked about a path that matches. */
function failing(root, paths, error = new TypeError(`Cannot read ${GITHUB_TOKEN}`)) {
  return new Proxy(new FolderTree(root), {
    get: (tree, method) =>
      typeof tree[method] !== "function"
        ? tree[method]
        : (path, ...rest) => {
            if (paths.test(path)) throw error;
            return tree[method](path, ...rest);
          },
  });
}

const registry = () => folder({ ...staged("leaf@1.0.0"), ...staged("root@1.0.0") });
const checked = async (tree, strict = false) => reportOf(await check(await wholeSnapshot(tree)), strict);

test("a bug is an error at the package that meets it, and quotes no secret", async () => {
  expect(await checked(failing(registry(), /leaf@/))).toMatchObject({
    pending: [{ name: "root" }],
    findings: [
      {
        rule: "bug",
        level: "error",
        file: pathOf("leaf@1.0.0"),
        message: expect.stringMatching(/TypeError: Cannot read \[secret\] \(at bugs\.test\.ts:\d+:\d+\)$/),
        hint: expect.stringContaining("report it"),
      },
    ],
  });
});

test("in a published package it fails not even a strict check", async () => {
  const root = registry();
  await publishFolder(root);
  const report = await checked(failing(root, /^staging-area.*leaf@/), true);
  expect(report).toMatchObject({ status: "pass", findings: [{ rule: "bug", level: "notice" }] });
});

test("a failure of the disk, git or the network is no bug", async () => {
  const full = Object.assign(new Error("EIO"), { syscall: "read" });
  for (const error of [full, new OutsideError("git failed.", "Run again.")]) {
    await expect(checked(failing(registry(), /leaf@/, error))).rejects.toBe(error);
  }
});

test("a comparison that meets a bug is a warning, and the others are made", async () => {
  const root = registry();
  await publishFolder(root);
  write(root, { ...staged("leaf@1.1.0"), ...staged("root@1.1.0") });
  const snapshot = await wholeSnapshot(failing(root, /^index.*leaf@1\.0\.0\.py/));
  const verdict = await check(snapshot);
  expect(await withComparisons(reportOf(verdict), verdict.candidates, snapshot)).toMatchObject({
    status: "warn",
    findings: [{ rule: "bug", file: pathOf("leaf@1.1.0") }],
    comparisons: [{ id: "root@1.1.0" }],
  });
});
