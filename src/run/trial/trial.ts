/** Runs one script on a copy of one ARC, and checks the results that it writes. */
import { existsSync, mkdirSync } from "node:fs";
import { join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { FolderTree } from "../../files/folder-tree.js";
import { inScratchFolder } from "../../files/scratch.js";
import { writeContent } from "../../files/write-file.js";
import type { Environment } from "../../model/environment.js";
import { ConfigurationError, UsageError } from "../../model/errors.js";
import { describePlace, finding, type Fault, type Finding } from "../../model/finding.js";
import { firstOf, type Candidate } from "../../model/release.js";
import { countsOf, type TestCase, type Trial } from "../../model/run.js";
import { splitPath } from "../../model/tree.js";
import { MissingToolchain, type Unresolved } from "../../runtime/toolchain.js";
import { count, quote, series, shorten } from "../../text/wording.js";
import { escapeCommands } from "../../text/workflow-commands.js";
import { ARC_LIST, readArcList } from "../../arc/list.js";
import { dependencyCrash } from "../dependency-crash.js";
import { inputArguments } from "../../arc/inputs.js";
import { readResults, resultsFolder } from "../results.js";
import { CHECK_DEPENDENCIES, describeExit, execute, type Execution, type Runnable, type RunOptions } from "../run.js";
import type { TrialArc } from "./arcs.js";
import { trialEnvironment, withheldIndexSettings } from "./environment.js";

export interface TrialOptions {
  readonly env: Environment;
  readonly timeoutSeconds: number;
}

export interface TrialResult {
  readonly trial: Trial;
  /** Set if it kept the contract. */
  readonly cases?: readonly TestCase[];
  readonly findings: readonly Finding[];
  /** The message of its first finding, without the ARC's name. */
  readonly firstFault?: string;
}

/** The result of a trial, without the names of the script and the ARC. */
interface Outcome extends Pick<Trial, "outcome" | "counts" | "output" | "installable"> {
  readonly cases?: TrialResult["cases"];
  readonly faults: readonly Pick<Fault, "message" | "hint" | "level">[];
}

const MAX_OUTPUT_LINES = 30;
const MAX_OUTPUT_CHARACTERS = 3000;
/** How much of the output a finding quotes. An annotation shows only the finding. */
const MAX_QUOTED_CHARACTERS = 300;
const MAX_NAMED_CASES = 3;

export async function tryScript(candidate: Candidate, arc: TrialArc, options: TrialOptions): Promise<TrialResult> {
  const { path, record } = candidate;
  const { faults, cases, ...outcome } = await inScratchFolder((scratch) => tryIn(scratch, candidate, arc, options));
  const prefix = `Trial on ${arc.folder ?? "the example ARC"}`;
  const rule = outcome.installable === false ? "unresolved-dependency" : "result";
  return {
    trial: { name: record.name, version: record.version, arc: arc.folder ?? null, ...outcome },
    cases,
    firstFault: faults[0]?.message,
    // A message can quote what the script wrote.
    findings: faults.map(({ message, hint, level }) =>
      finding(rule, { file: path }, escapeCommands(`${prefix}: ${message}`), hint, level),
    ),
  };
}

async function tryIn(
  scratch: string,
  { record, files }: Candidate,
  source: TrialArc,
  options: TrialOptions,
): Promise<Outcome> {
  const arc = join(scratch, "arc");
  mkdirSync(arc);
  for (const { path, content } of source.files) await writeContent(join(arc, path), content);
  const published = firstOf(files);
  const file = join(scratch, published.path);
  await writeContent(file, published.content);
  try {
    const inputs = await listedArguments(arc, record);
    const script = { ...record, file, inputs };
    const env = trialEnvironment(options.env);
    const runOptions = { arc, out: join(scratch, "out"), env, timeoutSeconds: options.timeoutSeconds };
    const execution = await execute(script, runOptions);
    if ("reason" in execution) return notStarted(execution, withheldIndexSettings(options.env));
    return await judgeRun(script, execution, runOptions, scratch);
  } catch (error) {
    if (error instanceof MissingToolchain) return skipped(error.message, error.hint);
    if (error instanceof ConfigurationError) {
      return skipped(`In ${describeFirst(error)}`, `Mend the ARC's \`${ARC_LIST}\`.`);
    }
    if (!(error instanceof UsageError)) throw error;
    return skipped(
      error.message,
      `Set it under \`inputs:\` in the \`${ARC_LIST}\` of an ARC that \`trial-arcs\` lists.`,
    );
  }
}

function describeFirst({ findings }: ConfigurationError): string {
  const first = firstOf(findings);
  return `${describePlace(first)}: ${first.message}`;
}

/** The ARC may list another version of the package, so values for inputs that this one lacks are passed over. */
async function listedArguments(arc: string, { name, metadata }: Candidate["record"]): Promise<string[]> {
  const ids = new Set(metadata.Inputs?.map(({ id }) => id));
  if (ids.size === 0 || !existsSync(join(arc, ARC_LIST))) return inputArguments(metadata, new Map());
  const listed = (await readArcList(arc)).requests.find((request) => request.name === name);
  const values = new Map([...(listed?.inputs ?? [])].filter(([id]) => ids.has(id)));
  return inputArguments(metadata, values, listed?.entry);
}

function notStarted({ reason, isScriptsFault }: Unresolved, withheld: readonly string[]): Outcome {
  if (withheld.length > 0) {
    const hint = `${series(withheld, "and")} may hold credentials, which a trial never gets. Name an index that needs none.`;
    return skipped(`A dependency could not be had: ${reason}.`, hint);
  }
  if (!isScriptsFault) return skipped(`A dependency could not be had: ${reason}.`, CHECK_DEPENDENCIES);
  const message = `The script's dependencies cannot be installed: ${reason}.`;
  const hint = "Correct the name or version in the `# /// script` block. `accession check --trial` tries it again.";
  return { outcome: "broken", installable: false, faults: [{ message, hint }] };
}

async function judgeRun(
  script: Runnable,
  execution: Execution,
  options: RunOptions,
  scratch: string,
): Promise<Outcome> {
  const { status, ending } = execution;
  const output = shownOutput(ending.replaceAll(scratch + sep, ""));
  if (status !== 0) {
    const message = describeExit(status, options.timeoutSeconds) + quotedEnd(output);
    const hint = EXIT_HINTS[status === "timeout" ? status : (dependencyCrash(ending) ?? "crash")];
    return { outcome: "broken", output, faults: [{ message, hint }] };
  }

  // Pipelines mostly give the ARC itself after -o, and a script that counts on this works there.
  const wroteTo = (folder: string): boolean => existsSync(join(folder, resultsFolder(script)));
  const ignoresOut = !wroteTo(options.out) && wroteTo(options.arc);
  const resultsTree = new FolderTree(ignoresOut ? options.arc : options.out);
  const { summary, cases: written, findings } = await readResults(resultsTree, script);
  if (summary === undefined || findings.length > 0) {
    const faults = findings.map(({ file, message, hint }) => {
      const where = file === resultsFolder(script) ? "" : `In ${splitPath(file)[1]}: `;
      return { message: where + message, hint };
    });
    return { outcome: "broken", output, faults };
  }
  // A case may name a path in the scratch folder, which differs from run to run.
  const cases = written.map(({ name, outcome, message }) => ({
    name: name.replaceAll(scratch + sep, ""),
    outcome,
    message: message.replaceAll(scratch + sep, ""),
  }));
  const faults = [...erroredCases(cases)];
  const report = await resultsTree.read(`${resultsFolder(script)}/validation_report.xml`);
  if (report?.includes("\x1b")) faults.unshift(COLOURED_REPORT);
  if (ignoresOut) faults.unshift(IGNORES_OUT);
  return {
    outcome: summary.Critical.HasFailures ? "failed" : "passed",
    counts: { critical: countsOf(summary.Critical), nonCritical: countsOf(summary.NonCritical) },
    cases: cases,
    faults,
  };
}

const EXIT_HINTS = {
  timeout: "Make it end sooner, or have a maintainer raise `trial-timeout` in accession.yml.",
  python: "A dependency needs a newer Python than it declares. Raise `requires-python` in the `# /// script` block.",
  versions:
    "A dependency does not work with the newest version of a package that it needs. Pin that one too, in the `# /// script` block.",
  crash:
    "A script exits with 0 even when cases fail, so report a fault in the ARC as a failed case. `accession check --trial` runs it again.",
};

const COLOURED_REPORT = {
  level: "warning",
  message: "validation_report.xml holds a terminal's colour codes, which XML does not allow. Other readers refuse it.",
  hint: "Take the codes out of each case's message, as the script from `accession new --template arcexpect` does.",
} as const;

const IGNORES_OUT = {
  level: "warning",
  message: "The script wrote its results into the ARC, and not into the folder after -o.",
  hint: "Have it write `.arc-validate-results/` below the folder after `-o`.",
} as const;

/** A failed case is the ARC's fault. One that errored gave no verdict, which is mostly the script's. */
function erroredCases(cases: readonly TestCase[]): Outcome["faults"] {
  const hint = "Mend the case's code. If the fault is the ARC's, have the case fail and say what is wrong.";
  return describeCases(cases, "errored").map((message) => ({ level: "warning", message, hint }));
}

/** A sentence for each of the first few cases with this outcome, and one that counts the rest. */
export function describeCases(cases: readonly TestCase[], outcome: "failed" | "errored"): string[] {
  const chosen = cases.filter((one) => one.outcome === outcome);
  const messages = chosen.slice(0, MAX_NAMED_CASES).map(({ name, message }) => {
    const reason = shorten(message, MAX_QUOTED_CHARACTERS);
    return `The case ${quote(name)} ${outcome}${reason === "" ? "." : `: ${reason}`}`;
  });
  if (chosen.length > MAX_NAMED_CASES) {
    messages.push(`${count(chosen.length - MAX_NAMED_CASES, "more case")} ${outcome}.`);
  }
  return messages;
}

function skipped(reason: string, hint: string): Outcome {
  return { outcome: "skipped", faults: [{ level: "warning", message: `The script was not run. ${reason}`, hint }] };
}

function shownOutput(ending: string): string {
  const lines = stripVTControlCharacters(ending)
    .trimEnd()
    .split(/\r\n|[\r\n]/);
  return escapeCommands(lastCharacters(lines.slice(-MAX_OUTPUT_LINES).join("\n"), MAX_OUTPUT_CHARACTERS));
}

function quotedEnd(output: string): string {
  const lines = output.split("\n").map((line) => line.trim());
  const end = lines.filter(Boolean).slice(-3).join(" ⏎ ");
  return end === "" ? " It printed nothing." : ` Its output ends: ${lastCharacters(end, MAX_QUOTED_CHARACTERS)}`;
}

function lastCharacters(text: string, length: number): string {
  return text.length > length ? `…${text.slice(-length).replace(/^[\udc00-\udfff]/, "")}` : text;
}
