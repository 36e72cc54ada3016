import { brief, checkFolder, publishFolder } from "../support/checking.js";
import { folder, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";

test.each([
  ["invenio", "invemio", true],
  ["invenio", "invneio", true],
  ["invenio", "inven1o", true],
  ["plant-growth", "plant_growth", true],
  ["plant-growth", "plnt-grwth", true],
  ["invenio", "invento-x", false],
  ["edal", "odal", false],
  ["miappe", "miappe2", false],
  ["survey-2025", "survey-2026", false],
])("beside %s, the new name %s is flagged: %s", async (existing, added, flagged) => {
  const root = folder(staged(`${existing}@1.0.0`));
  await publishFolder(root);
  expect(brief(await checkFolder(write(root, staged(`${added}@1.0.0`))))).toEqual(
    flagged ? ["warning similar-name 3:7"] : [],
  );
});
