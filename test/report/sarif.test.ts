import { createReport } from "../../src/model/report.js";
import { reportSarif } from "../../src/report/sarif.js";

test("braces are doubled, so that a user's text is no placeholder", () => {
  const finding = { rule: "schema", level: "error", file: "a.py", message: 'Found "{0}".', hint: "Write `{ a: 1 }`." };
  const rule = { id: "schema", level: "error", checks: "It is `{}`.", why: "So.", fix: "Write `{}`." };
  const report = createReport({ checked: [], findings: [finding], pending: [] });
  const [run] = JSON.parse(
    reportSarif(report, { version: "1.0.0", home: "https://example.org", rules: [rule] }, ""),
  ).runs;
  expect(run.results[0].message.text).toBe('Found "{{0}}". Write `{{ a: 1 }}`.');
  expect(run.tool.driver.rules[0].help.text).toBe("Write `{{}}`.");
});
