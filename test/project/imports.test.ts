import { posix } from "node:path";
import { contents, PROJECT } from "../support/folders.js";

test("no source files import each other in a circle, not even for types or through import()", () => {
  const sources = Object.entries(contents(PROJECT, "src")).filter(([path]) => /(?<!\.d)\.tsx?$/.test(path));
  const imports = new Map(
    sources.map(([path, text]) => [
      path.replace(/\.tsx?$/, ""),
      Array.from(text.matchAll(/(?:from |import ?\(?\s*)"(\.[^"]+)\.js"/g), ([, target]) =>
        posix.join(posix.dirname(path), target),
      ),
    ]),
  );
  const done = new Set();
  const circles = [];
  const visit = (file, way) => {
    if (way.includes(file)) return circles.push([...way.slice(way.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...way, file]);
    done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  expect(imports.get("src/cli/main")).toContain("src/cli/program");
  expect(circles).toEqual([]);
});
