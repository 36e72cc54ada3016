import { checkPackage, expectFindings } from "../support/data.js";

test.each([
  ["Publish: true", [/^notice attribution package.yml:2 .*no licence and no author/]],
  ["Publish: true\nLicense: MIT\nAuthors: []", [/with no author\./]],
  ["Publish: true\nLicense: MIT\nAuthors: [{ FullName: Example Author }]", []],
  ["Publish: false", []],
])("a data package with %j", async (lines, findings) =>
  expectFindings(await checkPackage({ "package.yml": `Summary: Leaf areas.\n${lines}` }), ...findings),
);
