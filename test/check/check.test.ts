import { build, stop } from "esbuild";
import { check } from "../../src/check/check.js";
import { changeSnapshot } from "../../src/check/change-snapshot.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { publishFolder } from "../support/checking.js";
import { copy, folder, PROJECT, write } from "../support/folders.js";
import { pathOf, staged } from "../support/scripts.js";

// Otherwise esbuild's process lives as long as the worker does.
afterAll(stop);

test("judging a script needs neither the file system nor a child process", async () => {
  const { metafile } = await build({
    absWorkingDir: PROJECT,
    entryPoints: ["src/check/check.ts", "src/check/snapshot.ts", "src/check/repair.ts"],
    outdir: "unwritten",
    write: false,
    bundle: true,
    metafile: true,
    format: "esm",
    platform: "node",
    // The formats of data packages load only when one is read.
    plugins: [
      {
        name: "without data packages",
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\.\/read\.js$/ }, ({ importer }) => ({ external: /data-package/.test(importer) })),
      },
    ],
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect(imported).toContain("src/kinds/arc-script/frontmatter.ts");
  expect(imported.filter((path) => /^(node:)?(fs|child_process|os|net)\b/.test(path))).toEqual([]);
});

test("a change opens only the staged files that it touches", async () => {
  const base = folder({
    ...staged("leaf@1.0.0"),
    ...staged("stem@1.0.0"),
    ...staged("twig@1.0.0", { publish: false }),
  });
  await publishFolder(base);
  const opened = new Set();
  class WatchedTree extends FolderTree {
    peek = (path, ...rest) => opened.add(path) && super.peek(path, ...rest);
    read = (path) => opened.add(path) && super.read(path);
  }
  const head = new WatchedTree(write(copy(base), staged("leaf@1.1.0")));
  const paths = [pathOf("leaf@1.1.0")];
  const verdict = await check(await changeSnapshot({ head, base: new FolderTree(base), paths }));
  expect(verdict.checked).toEqual(paths);
  expect([...opened]).toEqual(paths);
});
