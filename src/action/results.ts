import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setOutput, summary } from "@actions/core";
import type { ReleaseId } from "../model/release.js";
import type { Publication, Report } from "../model/report.js";
import { identities, publicationJson, reportJson } from "../report/json.js";
import { publicationMarkdown, reportMarkdown } from "../report/markdown.js";
import { publicationText, reportText } from "../report/text.js";
import { annotate, announce, log } from "./log.js";

/** GitHub drops a summary over 1 MiB whole, and counts outputs as UTF-16 against 1 MB for a job. */
export const MAX_SUMMARY_BYTES = 1_000_000;
const MAX_OUTPUT_CHARACTERS = 400_000;

/** A run's outcome in each form that the Action writes. */
export interface ActionResults {
  readonly report: Report;
  readonly revision: number;
  readonly published: readonly ReleaseId[];
  readonly text: string;
  readonly json: string;
  markdown(maxBytes: number): string;
}

export function checkResults(report: Report, revision: number): ActionResults {
  return {
    report,
    revision,
    published: [],
    text: reportText(report),
    json: reportJson(report),
    markdown: (maxBytes) => reportMarkdown(report, maxBytes),
  };
}

export function publishResults(publication: Publication, dryRun: boolean): ActionResults {
  const { report, revision, changes } = publication;
  return {
    report,
    revision: dryRun && changes !== undefined ? revision - 1 : revision,
    published: dryRun ? [] : identities(changes?.releases ?? []),
    text: publicationText(publication, dryRun),
    json: publicationJson(publication, dryRun),
    markdown: (maxBytes) => publicationMarkdown(publication, dryRun, maxBytes),
  };
}

export async function writeSummary(markdown: string): Promise<void> {
  if (process.env.GITHUB_STEP_SUMMARY) await summary.addRaw(markdown).write();
}

export async function writeResults(results: ActionResults, prefix: string): Promise<void> {
  log(results.text);
  annotate(results.report.findings, prefix);
  await writeSummary(results.markdown(MAX_SUMMARY_BYTES));
  const report = join(mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "accession-")), "report.json");
  writeFileSync(report, results.json);
  setOutput("status", results.report.status);
  setOutput("revision", results.revision);
  setOutput("published", withinOutputLimit(results.published));
  setOutput("report", report);
  setOutput("site", "");
}

function withinOutputLimit(releases: readonly ReleaseId[]): string {
  const all = JSON.stringify(releases);
  if (all.length <= MAX_OUTPUT_CHARACTERS) return all;
  announce(
    "warning",
    "The output `published` was cut to fit GitHub's limit. The file named by `report` lists every release.",
  );
  return `${all.slice(0, all.lastIndexOf("},", MAX_OUTPUT_CHARACTERS))}}]`;
}
