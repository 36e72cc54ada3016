import { brief, checkScript } from "../support/checking.js";
import { script } from "../support/scripts.js";

test.each([
  [true, ["warning placeholder 7:10", "warning placeholder 8:14"]],
  [false, []],
])("a template's texts with Publish: %s", async (publish, expected) => {
  const text = script("leaf@1.0.0", { publish })
    .replace("Checks leaves.", "Say in one sentence what this package checks.")
    .replace("Counts the leaves of each sample.", "Say here what an ARC needs in order to pass.");
  expect(brief(await checkScript(text))).toEqual(expected);
});
