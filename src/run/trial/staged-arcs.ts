/** Runs on each staged ARC the scripts that its own list names. The ARC chooses among releases, and supplies no code. */
import { inputArguments } from "../../arc/inputs.js";
import { ARC_LIST, parseArcList, type Request } from "../../arc/list.js";
import { choose, NotFoundError } from "../../client/resolution.js";
import { unlessBug } from "../../model/bugs.js";
import { ConfigurationError, UsageError } from "../../model/errors.js";
import { finding, type Finding, type Place } from "../../model/finding.js";
import { releaseId, SCRIPT_KIND, type Candidate } from "../../model/release.js";
import { remoteFilesOf } from "../../model/remote-file.js";
import type { IsRemoved } from "../../model/removal.js";
import type { Trial } from "../../model/run.js";
import { bytesOf, joinPath } from "../../model/tree.js";
import type { Published } from "../../store/published.js";
import { byteSize, count, quote } from "../../text/wording.js";
import { escapeCommands } from "../../text/workflow-commands.js";
import { stagedArc } from "./arcs.js";
import { storedScript } from "./previous-release.js";
import { describeCases, tryScript, type TrialOptions, type TrialResult } from "./trial.js";

/** For all the ARCs of one trial together. */
const MAX_RUNS = 20;
const MAX_LIST_BYTES = 100_000;

const RUN_IT_YOURSELF = "Validate a copy of the ARC yourself, with `accession run` in its folder.";
const NOT_THE_ARCS_FAULT = "This is no fault of the ARC. Tell a maintainer, or list another version.";

interface ValidationOptions extends TrialOptions {
  readonly published: Published;
  readonly isRemoved: IsRemoved;
  readonly note: (text: string) => void;
}

export async function validateStagedArcs(
  candidates: readonly Candidate[],
  options: ValidationOptions,
  findings: Finding[],
): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const arc of candidates.filter(({ files }) => files.some(({ path }) => path === "isa.investigation.xlsx"))) {
    const work = { file: arc.path, doing: "validating", level: "notice" } as const;
    await unlessBug(findings, work, () => validate(arc, options, trials, findings));
  }
  return trials;
}

async function validate(
  arc: Candidate,
  options: ValidationOptions,
  trials: Trial[],
  findings: Finding[],
): Promise<void> {
  const requests = await listOf(arc, findings);
  const remote = remoteFilesOf(arc.record).length;
  if (requests.length > 0 && remote > 0) {
    const message = `The ARC is validated without ${count(remote, "file")} kept elsewhere, which a case may miss.`;
    findings.push(unchecked({ file: arc.path }, message, RUN_IT_YOURSELF));
  }
  for (const [at, request] of requests.entries()) {
    const place = { ...request.entry?.locate(["name"]), file: joinPath(arc.path, ARC_LIST) };
    if (trials.length >= MAX_RUNS) {
      const message = `A trial makes at most ${MAX_RUNS} runs on staged ARCs, which leaves out ${count(requests.length - at, "package")} from here on.`;
      findings.push(unchecked(place, message, RUN_IT_YOURSELF));
      return;
    }
    const script = await releasedScript(request, place, options, findings);
    if (script === undefined) continue;
    options.note(
      `Running ${releaseId(script.record)} on ${arc.path}. This executes the script's code on this machine.`,
    );
    const result = await tryScript(script, stagedArc(arc), options);
    trials.push(result.trial);
    findings.push(...findingsOf(result, place));
  }
}

async function listOf({ path, files }: Candidate, findings: Finding[]): Promise<Request[]> {
  const file = joinPath(path, ARC_LIST);
  const list = files.find((staged) => staged.path === ARC_LIST);
  if (list !== undefined && list.size > MAX_LIST_BYTES) {
    const message = `No package was run, because the list is over ${byteSize(MAX_LIST_BYTES)}.`;
    findings.push(finding("arc-validation", { file }, message, "Shorten it."));
    return [];
  }
  try {
    const requests = list === undefined ? [] : (await parseArcList(await bytesOf(list.content))).requests;
    if (requests.length === 0) {
      const hint = `To have it validated, list scripts of this registry in its \`${ARC_LIST}\`.`;
      findings.push(unchecked({ file: path }, "The ARC lists no validation package, so none was run on it.", hint));
    }
    return requests;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    findings.push(...listFaults(error, { file }, "No package was run."));
    return [];
  }
}

/** The release that an entry means, if it can be run with the entry's inputs. */
async function releasedScript(
  { name, range, inputs, entry }: Request,
  place: Place,
  { published, isRemoved }: ValidationOptions,
  findings: Finding[],
): Promise<Candidate | undefined> {
  const notRun = `${quote(name)} was not run.`;
  const releases = (await published.record(name))?.releases ?? [];
  const scripts = releases.filter(
    (release) => release.kind === SCRIPT_KIND && release.removed === undefined && !isRemoved(release),
  );
  try {
    const release = choose(name, scripts, range, "");
    // Throws if the inputs do not suit this release.
    inputArguments(release.metadata, inputs, entry);
    const script = await storedScript(release, published);
    if (script !== undefined) return script;
    const message = `${notRun} The index does not hold the bytes that were published as ${releaseId(release)}.`;
    findings.push(unchecked(place, message, "Ask a maintainer to run `accession verify`."));
  } catch (error) {
    if (error instanceof NotFoundError) {
      const reason = scripts.length === 0 ? "This registry serves no released script of that name." : error.message;
      const hint =
        "List a version that `accession info` shows. A preview, a removed release or a script of the same change is never run on an ARC.";
      findings.push(unchecked(place, `${notRun} ${reason}`, hint));
    } else if (error instanceof UsageError) {
      findings.push(...listFaults(error, place, notRun));
    } else {
      throw error;
    }
  }
  return undefined;
}

/** The list's reader gives its path from the ARC, and `place` has it from the registry. */
function listFaults(error: UsageError, place: Place, consequence: string): Finding[] {
  if (!(error instanceof ConfigurationError)) {
    return [
      finding("arc-validation", place, `${consequence} ${error.message}`, "Set it under `inputs:` in this entry."),
    ];
  }
  return error.findings.map(({ line, column, excerpt, message, hint }) =>
    finding("arc-validation", { file: place.file, line, column, excerpt }, `${consequence} ${message}`, hint),
  );
}

/** Only a failed case is the ARC's fault. Whatever else goes wrong is a release's, which the submitter cannot mend. */
function* findingsOf({ trial, cases, firstFault = "" }: TrialResult, place: Place): Generator<Finding> {
  const id = releaseId(trial);
  if (cases === undefined) {
    yield unchecked(place, `${id} gave no verdict on the ARC. ${firstFault}`, NOT_THE_ARCS_FAULT);
    return;
  }
  for (const text of describeCases(cases, "errored")) yield unchecked(place, `In ${id}: ${text}`, RUN_IT_YOURSELF);
  const failed = trial.counts?.critical.failed ?? 0;
  if (failed === 0) return;
  const message = [`The ARC fails ${count(failed, "critical case")} of ${id}.`, ...describeCases(cases, "failed")];
  const hint = "Mend what the cases name. `accession run` in a copy of the ARC shows them all.";
  yield finding("arc-validation", place, escapeCommands(message.join(" ")), hint);
}

/** A message can quote what a script wrote. */
function unchecked(place: Place, message: string, hint: string): Finding {
  return finding("unchecked", place, escapeCommands(message), hint, "notice");
}
