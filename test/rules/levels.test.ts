import { brief, checkFiles } from "../support/checking.js";
import { pathOf, script } from "../support/scripts.js";

test("turning unknown-field off does not let a near miss through", async () => {
  const files = {
    "accession.yml": "rules: { unknown-field: off }",
    [pathOf("leaf@1.0.0")]: script("leaf@1.0.0", { extra: "Funding: none" }).replace("Publish", "Publsh"),
  };
  expect(brief(await checkFiles(files))).toEqual(["error unknown-field 9:1"]);
});
