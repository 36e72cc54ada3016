import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { contents, PROJECT, read } from "../support/folders.js";

test("every link between the docs leads to a file and a heading", () => {
  const files = Object.keys({ ...contents(PROJECT, "docs"), ...contents(PROJECT, ".github") });
  const pages = ["README.md", ...files.filter((path) => path.endsWith(".md"))];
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
