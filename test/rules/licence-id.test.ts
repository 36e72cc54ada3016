import { checkChange, publishFolder } from "../support/checking.js";
import { checkPackage, CREDITED, expectFindings, inside } from "../support/data.js";
import { folder } from "../support/folders.js";

const licensed = (licence) => ({ "package.yml": CREDITED.replace("MIT", licence), "a.txt": "a" });

test.each([
  ["CC-BY 4", "`CC-BY-4.0`,"],
  ["CC BY-SA 4.0 International", "`CC-BY-SA-4.0`,"],
  ["CC-BY", "`CC-BY-4.0`, `CC-BY-3.0` or"],
  ["CC0", "`CC0-1.0`,"],
  ["MIT; Apache License, Version 2.0", "`Apache-2.0`,"],
  ["Apahce-2.0", "`Apache-2.0`,"],
  ["GPLv3", "`GPL-3.0-or-later` or `GPL-3.0-only`,"],
])("%s is nearly %s", async (licence, meant) => {
  expectFindings(
    await checkPackage(licensed(licence)),
    new RegExp(`^warning licence-id package.yml:3 .*Write ${meant}`),
  );
});

test.each(["cc-by-4.0", "GPL-3.0", "MIT OR Apache-2.0", "Proprietary", "Other", "https://example.org/terms"])(
  "%s is left alone",
  async (licence) => expectFindings(await checkPackage(licensed(licence))),
);

test("a correction is checked too", async () => {
  const root = folder(inside(licensed("MIT")));
  await publishFolder(root);
  const settings = "corrected:\n  leaf@1.0.0: { reason: Was wrong., License: CC-BY 4 }";
  expectFindings(await checkChange(root, { "accession.yml": settings }), /^warning licence-id accession.yml:2/);
});
