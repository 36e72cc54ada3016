import { rmSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "../../src/git/repository.js";
import { commitAll, ENV, git } from "../support/cli.js";
import { folder } from "../support/folders.js";

test("preloading keeps the small files down to its depth, and no others", async () => {
  const files = { "a/b/small.py": "small", "a/b/large.py": "x".repeat(200_000), "a/b/c/deep.py": "deep", other: "o" };
  const root = folder(files);
  git(root, "init", "-q");
  const tree = (await Repository.open(root, ENV)).tree(commitAll(root));
  await tree.preload("a", 2);

  // With its object gone, only what was kept can still be read.
  const paths = Object.keys(files);
  for (const id of git(root, "rev-parse", ...paths.map((path) => `HEAD:${path}`)).split("\n")) {
    rmSync(join(root, ".git/objects", id.slice(0, 2), id.slice(2)), { force: true });
  }
  const read = await Promise.all(paths.map((path) => tree.read(path).then(String, () => "not kept")));
  expect(read).toEqual(["small", "not kept", "not kept", "not kept"]);
});
