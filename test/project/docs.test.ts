import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { MAY_IMPORT } from "../../eslint.config.js";
import { contents, PROJECT, read } from "../support/folders.js";

const files = Object.keys({ ...contents(PROJECT, "docs"), ...contents(PROJECT, ".github") });
const pages = ["README.md", ...files.filter((path) => path.endsWith(".md"))];

test("every link between the docs leads to a file and a heading", () => {
  const dead = pages.flatMap((page) =>
    Array.from(read(PROJECT, page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
      .filter(([, target, anchor]) => {
        const path = target === "" ? page : join(dirname(page), target);
        if (!existsSync(join(PROJECT, path))) return true;
        const headings =
          anchor &&
          read(PROJECT, path)
            .match(/(?<=^#+ ).*/gm)
            .map((heading) =>
              heading
                .toLowerCase()
                .replace(/[^\w -]/g, "")
                .replaceAll(" ", "-"),
            );
        return anchor && !headings.includes(anchor);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test("every source or test path that the docs name exists", () => {
  const writtenByTheReader = ["src/rules/release-notes.ts"];
  const path = /(?<=[`\s])(?:src|test|scripts|schemas|\.ci)\/[\w./-]*[\w/]|(?<=`)[\w./-]+\.tsx?(?=`)/g;
  const named = pages.flatMap((page) => read(PROJECT, page).match(path) ?? []);
  expect(named).toContain("src/check/check.ts");
  expect(named.filter((name) => !existsSync(join(PROJECT, name)))).toEqual(writtenByTheReader);
});

describe("docs/architecture.md", () => {
  const page = read(PROJECT, "docs/architecture.md");
  const folders = page.match(/(?<=^\|[\w ]+\| `)\w+(?=\/` +\|)/gm);

  test("has a row for each folder of src/", () => {
    const entries = readdirSync(join(PROJECT, "src"), { withFileTypes: true });
    const onDisk = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
    expect(folders.toSorted()).toEqual(onDisk.toSorted());
  });

  test("says what eslint lets each folder import", () => {
    const lists = Array.from(page.matchAll(/^(\w+) +→ (.*(?:\n +\w.*)*)/gm));
    const listed = new Map(lists.map(([, folder, others]) => [folder, others.split(/\s+/)]));
    const byFolder = (importsOf) =>
      Object.fromEntries(
        folders.map((folder) => [
          folder,
          importsOf(folder)
            .filter((other) => other !== folder)
            .toSorted(),
        ]),
      );
    expect(byFolder((folder) => (folder === "text" ? [] : ["model", "text", ...(listed.get(folder) ?? [])]))).toEqual(
      byFolder((folder) => MAY_IMPORT[folder]),
    );
  });

  test("puts each folder above those that it may import", () => {
    const upward = folders.flatMap((folder, row) =>
      MAY_IMPORT[folder].filter((other) => folders.indexOf(other) < row).map((other) => `${folder} → ${other}`),
    );
    expect(upward).toEqual([]);
  });
});
