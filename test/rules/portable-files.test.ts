import { chmodSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../src/check/check.js";
import { wholeSnapshot } from "../../src/check/snapshot.js";
import { openRepository } from "../../src/operations/shared/repository.js";
import { checkFolder } from "../support/checking.js";
import { git } from "../support/cli.js";
import { AT, checkPackage, CREDITED, expectFindings, inside } from "../support/data.js";
import { folder, onPosix } from "../support/folders.js";

test("paths of over 200 characters get one warning, at the longest", async () => {
  const file = (length) => ({ ["a".repeat(length - AT.length - 1)]: "a" });
  expectFindings(await checkPackage({ "package.yml": CREDITED, ...file(200) }));
  expectFindings(
    await checkPackage({ "package.yml": CREDITED, ...file(201), ...file(210) }),
    /^warning long-path a+ This path has 210 characters.* 1 other path/,
  );
});

const PROGRAM = inside({ "package.yml": CREDITED, "run.sh": "true" });
const DROPPED = /^warning executable-file run.sh The executable bit of "run.sh" is not published/;

onPosix("an executable bit on disk gets a warning, unless every file has it", async () => {
  const root = folder(PROGRAM);
  chmodSync(join(root, AT, "run.sh"), 0o755);
  expectFindings(await checkFolder(root), DROPPED);
  chmodSync(join(root, AT, "package.yml"), 0o755);
  expectFindings(await checkFolder(root));
});

test("an executable bit in a commit gets a warning", async () => {
  const root = folder(PROGRAM);
  git(root, "init");
  git(root, "add", ".");
  git(root, "update-index", "--chmod=+x", `${AT}/run.sh`);
  git(root, "commit", "-m", "Add");
  const repository = await openRepository({ root, env: process.env });
  const tree = repository.tree((await repository.commit("HEAD")).id);
  expectFindings(await check(await wholeSnapshot(tree)), DROPPED);
});
