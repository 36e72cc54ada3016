import { checkPackage, expectFindings } from "../support/data.js";

const SETTINGS = "Summary: Leaf areas.\nLicense: MIT\nAuthors: [{ FullName: Example Author }]\n";

test.each([
  [
    { ".gitattributes": "# Usual.\n* text=auto\n" },
    true,
    [/^error git-settings .gitattributes:2 .*change the package's bytes/],
  ],
  [{ "raw/.gitattributes": "*.bin filter=lfs -text\r\n" }, true, [/^error git-settings raw\/.gitattributes:1 /]],
  [{ ".gitattributes": "* !text" }, true, [/^error git-settings/]],
  [{ ".gitignore": ".DS_Store\n/brick\n" }, true, [/^error git-settings .gitignore:2 .*leave files out/]],
  [{ ".gitignore": "/brick\n" }, false, [/^warning git-settings/]],
  [{ ".gitattributes": "* -text\n*.csv linguist-generated", ".gitignore": "# None.\n__pycache__/\n!*.csv" }, true, []],
])("%j with Publish: %s", async (files, publish, findings) =>
  expectFindings(await checkPackage({ "package.yml": `${SETTINGS}Publish: ${publish}`, ...files }), ...findings),
);
