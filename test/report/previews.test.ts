import { reportMarkdown } from "../../src/report/markdown.js";
import { publicationText, reportText } from "../../src/report/text.js";
import { checkFiles, publishFolder } from "../support/checking.js";
import { folder } from "../support/folders.js";
import { staged } from "../support/scripts.js";

const preview = (id, extra) => staged(id, { publish: false, extra });

test("a check names a version that stays a preview, and says why", async () => {
  const report = await checkFiles({ ...preview("leaf@1.0.0"), ...staged("stem@1.0.0") });
  const why = "stays a preview, because it does not say `Publish: true`.\n";
  expect(reportText(report)).toBe(
    `Checked 2 packages: no findings.\nWhat publishing does:\n  Publishes stem@1.0.0 (cannot be undone)\nleaf@1.0.0 ${why}`,
  );
  expect(reportMarkdown(report)).toContain(`### Previews\n\n<code>leaf@1.0.0</code> ${why}`);
});

test("of many previews, three are named and the rest are counted", async () => {
  const files = Array.from({ length: 12 }, (_, patch) => preview(`leaf@1.0.${patch}`));
  const report = await checkFiles(Object.assign({}, ...files));
  for (const text of [reportText(report), reportMarkdown(report)]) {
    expect(text.match(/leaf@/g)).toHaveLength(3);
    expect(text).toContain(" and 9 others stay previews, because they do not say");
  }
});

test("a version with an error is no preview", async () => {
  const report = await checkFiles(preview("leaf@1.0.0", "Authors: 1"));
  expect(reportText(report) + reportMarkdown(report)).not.toMatch(/preview/i);
});

test("publishing does not list previews", async () => {
  const publication = await publishFolder(folder({ ...preview("leaf@1.0.0"), ...staged("stem@1.0.0") }));
  expect(publicationText(publication, false)).not.toContain("leaf@");
});
