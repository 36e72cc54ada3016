/** The contract between a validation package and whoever runs it, which AVPR never checks. */
import type { Document } from "../document/document.js";
import { decodeText } from "../document/encoding.js";
import { readJson } from "../document/json-document.js";
import { validated } from "../document/violations.js";
import { finding, unlessRefused, type Finding } from "../model/finding.js";
import { validateValidationSummary, type ValidationSummary } from "../model/generated/validation-summary.js";
import { MAX_DATA_FILE_BYTES } from "../model/limits.js";
import { releaseId, type ReleaseId } from "../model/release.js";
import { RESULTS, type Results, type TestCase } from "../model/run.js";
import type { Tree } from "../model/tree.js";
import { byteSize, count, quote, series } from "../text/wording.js";
import { readJunit } from "./junit.js";

export const RESULT_FILES = ["validation_summary.json", "validation_report.xml", "badge.svg"] as const;

export function resultsFolder(id: ReleaseId): string {
  return `${RESULTS}/${releaseId(id)}`;
}

export async function readResults(out: Tree, id: ReleaseId): Promise<Results> {
  const folder = resultsFolder(id);
  const findings: Finding[] = [];
  const files = new Map<string, Buffer>();
  for (const name of RESULT_FILES) {
    const size = (await out.size(`${folder}/${name}`)) ?? 0;
    const bytes = size > 0 && size <= MAX_DATA_FILE_BYTES ? await out.read(`${folder}/${name}`) : undefined;
    if (bytes !== undefined) files.set(name, bytes);
  }
  const absent = RESULT_FILES.filter((name) => !files.has(name));
  if (absent.length > 0) {
    const message = `${series(absent, "and")} ${absent.length === 1 ? "is" : "are"} missing, empty or over ${byteSize(MAX_DATA_FILE_BYTES)}.`;
    findings.push(
      finding(
        "result",
        { file: folder },
        message,
        `The script must write all three files to \`<the folder after -o>/${folder}/\`.`,
      ),
    );
  }
  const read = <T>(
    name: (typeof RESULT_FILES)[number],
    parse: (file: string, bytes: Buffer) => T,
  ): Promise<T | undefined> => {
    const bytes = files.get(name);
    return unlessRefused(findings, () => bytes && parse(`${folder}/${name}`, bytes));
  };
  const document = await read("validation_summary.json", readJson);
  const cases = await read("validation_report.xml", (file, bytes) => readJunit(file, decodeText(file, bytes)));
  const summary = document && validated(document, validateValidationSummary, findings, "result");
  if (document && summary) findings.push(...contradictions(summary, document, id, cases));
  return { summary, cases: cases ?? [], findings };
}

function* contradictions(
  summary: ValidationSummary,
  document: Document,
  id: ReleaseId,
  cases: readonly TestCase[] | undefined,
): Generator<Finding> {
  for (const [field, expected] of [
    ["Name", id.name],
    ["Version", id.version],
  ] as const) {
    const found = summary.ValidationPackage[field];
    if (found === expected) continue;
    yield finding(
      "result",
      document.locate(["ValidationPackage", field]),
      `ValidationPackage.${field} is ${quote(found)}; expected ${quote(expected)}.`,
      "Have the script take it from its frontmatter.",
    );
  }
  const hint = "Have the script count the summary and write the report from one list of cases.";
  for (const group of ["Critical", "NonCritical"] as const) {
    const { HasFailures, Total, Passed, Failed, Errored } = summary[group];
    if (HasFailures === Failed + Errored > 0 && Passed + Failed + Errored <= Total) continue;
    yield finding(
      "result",
      document.locate([group]),
      `${group} contradicts itself: HasFailures is ${String(HasFailures)}, with ${Passed} passed, ${Failed} failed and ${Errored} errored of ${Total}.`,
      hint,
    );
  }
  if (cases === undefined) return;
  const stated = (field: "Total" | "Passed" | "Failed" | "Errored"): number =>
    summary.Critical[field] + summary.NonCritical[field];
  const reported = (outcome: TestCase["outcome"]): number =>
    cases.filter((testCase) => testCase.outcome === outcome).length;
  // Packages differ on whether a skipped case counts.
  const agrees =
    stated("Passed") === reported("passed") &&
    stated("Failed") === reported("failed") &&
    stated("Errored") === reported("errored") &&
    [cases.length, cases.length - reported("skipped")].includes(stated("Total"));
  if (agrees) return;
  const message = `The summary counts ${count(stated("Total"), "case")} (${stated("Failed")} failed, ${stated("Errored")} errored), but the JUnit report has ${cases.length} (${reported("failed")} failed, ${reported("errored")} errored).`;
  yield finding("result", document.locate(["Critical"]), message, hint);
}
