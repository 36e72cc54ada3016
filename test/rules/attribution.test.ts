import { checkPackage, expectFindings } from "../support/data.js";

test.each([
  ["Publish: true", [/^notice attribution package.yml:2 .*no licence and no author/]],
  ["Publish: true\nLicense: MIT\nAuthors: []", [/with no author\./]],
  ["Publish: true\nLicense: MIT\nAuthors: [{ FullName: Example Author }]", []],
  ["Publish: false", []],
])("a data package with %j", async (lines, findings) =>
  expectFindings(await checkPackage({ "a.txt": "a", "package.yml": `Summary: Leaf areas.\n${lines}` }), ...findings),
);

test.each([
  ["First Author, Second Author", [/^notice attribution package.yml:4 .*one author, but may be several people/]],
  ["First Author, Second, Third Author", [/may be several people/]],
  ["Author, Example", []],
  ["van der Author, Example", []],
  ["Author, Example Middle", []],
])("the FullName %j", async (name, findings) => {
  const settings = `Summary: Leaf areas.\nAuthors:\n  - FullName: Example Lab\n  - FullName: ${name}\n`;
  expectFindings(await checkPackage({ "a.txt": "a", "package.yml": settings }), ...findings);
});

test("authors written as one text get a hint that shows two", async () => {
  const result = await checkPackage({
    "a.txt": "a",
    "package.yml": "Summary: Leaf areas.\nAuthors: First Author, Second Author\n",
  });
  expectFindings(result, /^error schema .*`Authors: \[\{ FullName: Your Name \}, \{ FullName: Your Colleague \}\]`/);
});
