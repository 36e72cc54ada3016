import { brief, checkFolder, publishFolder } from "../support/checking.js";
import { folder, write } from "../support/folders.js";
import { pathOf, staged } from "../support/scripts.js";

test("one version in two languages is one duplicate, on the file that is not published", async () => {
  const root = folder(staged("leaf@1.0.0"));
  await publishFolder(root);
  write(root, staged("leaf@1.0.0", { extension: "fsx" }));
  expect((await checkFolder(root)).findings).toMatchObject([{ rule: "duplicate", file: pathOf("leaf@1.0.0", "fsx") }]);
  write(root, { index: null });
  expect(brief(await checkFolder(root))).toEqual(["error duplicate"]);
});
