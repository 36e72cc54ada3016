import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { readArcList, type Request } from "../../client/arc-list.js";
import { inputArguments } from "../../client/inputs.js";
import { readLockfile, relock, select } from "../../client/lockfile.js";
import { runScript, type Run, type Runnable } from "../../client/run.js";
import { publishedBytes, readText } from "../../document/encoding.js";
import { inScratchFolder } from "../../files/scratch.js";
import { writeContent } from "../../files/write-file.js";
import { parseFrontmatter } from "../../kinds/arc-script/frontmatter.js";
import { requirementsOf } from "../../kinds/arc-script/script.js";
import { UsageError } from "../../model/errors.js";
import { hasErrors, unlessRefused, type Finding } from "../../model/finding.js";
import { languageOf, LANGUAGES, type Language } from "../../model/language.js";
import { nameFault } from "../../model/name.js";
import { releaseId, SCRIPT_KIND } from "../../model/release.js";
import { spellVersion } from "../../model/version.js";
import { findingsData, json } from "../../report/json.js";
import { findingsText } from "../../report/text.js";
import { printable, quote, shorten } from "../../text/wording.js";
import { connect, requestFor, warnOfState, type ClientOptions } from "../client.js";
import type { Terminal } from "../terminal.js";

interface RunOptions extends ClientOptions {
  readonly arc: string;
  readonly out?: string;
  readonly input?: string[];
  readonly timeout: number;
}

export async function runCommand(
  terminal: Terminal,
  given: Omit<RunOptions, "arc"> & { readonly arc?: string },
  [wanted]: string[],
): Promise<number> {
  const inArc = [".arc", "isa.investigation.xlsx"].some((name) => existsSync(terminal.path(name)));
  if (given.arc === undefined && !inArc)
    throw new UsageError("No ARC was named, and this folder is not one.", "Give its folder with `-i`.");
  const options = { arc: ".", ...given };
  const [arc, out] = [terminal.path(options.arc), terminal.path(options.out ?? options.arc)];
  if (statSync(arc, { throwIfNoEntry: false })?.isDirectory() !== true)
    throw new UsageError(`There is no folder ${arc}.`, "Give `-i` the ARC's folder.");
  const inputs = new Map((options.input ?? []).map(parseInput));
  if (wanted === undefined && inputs.size > 0)
    throw new UsageError(
      "--input needs one package to apply to.",
      "Name the package, or set `inputs:` in the ARC's list.",
    );
  const onOutput = (text: string): void => terminal.printError(text);

  return inScratchFolder(async (scratch) => {
    const language = languageOf(wanted ?? "");
    const scripts =
      wanted !== undefined && language !== undefined
        ? await stagedScript(terminal, wanted, language, inputs, scratch)
        : await publishedScripts(
            terminal,
            options,
            wanted === undefined ? undefined : { ...requestFor(wanted), inputs },
            scratch,
          );
    if (scripts === undefined) return 1;
    const runs: Run[] = [];
    for (const script of scripts) {
      terminal.note(
        `Running ${releaseId(script)}. This executes the package's code on this machine, with your rights.`,
      );
      const run = await runScript(script, {
        arc,
        out,
        timeoutSeconds: options.timeout,
        env: terminal.childEnv,
        onOutput,
      });
      if (options.format === "text") terminal.print(runText(run, terminal));
      runs.push(run);
    }
    const passed = runs.every((run) => run.passed);
    if (options.format === "json")
      terminal.print(
        json({
          status: passed ? "pass" : "fail",
          runs: runs.map((run) => ({ ...run, findings: findingsData(run.findings) })),
        }),
      );
    return passed ? 0 : 1;
  });
}

function parseInput(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1)
    throw new UsageError(`--input is ${quote(text)}; expected id=value.`, "Write it as in `--input min-samples=3`.");
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** What runs is the text as it would be published. Nothing, after printing why, if its frontmatter has errors. */
async function stagedScript(
  terminal: Terminal,
  path: string,
  language: Language,
  inputs: Request["inputs"],
  scratch: string,
): Promise<Runnable[] | undefined> {
  const saved = terminal.readFile(path);
  const findings: Finding[] = [];
  const reading = await unlessRefused(findings, () => parseFrontmatter(readText(path, saved), language));
  findings.push(...(reading?.findings ?? []));
  if (reading?.metadata === undefined || hasErrors(findings)) {
    terminal.printError(findingsText(findings, terminal.paint));
    return;
  }
  const { metadata, document } = reading;
  const id = { name: metadata.Name, version: spellVersion(metadata) };
  const fault = nameFault(id.name);
  if (fault !== undefined)
    throw new UsageError(`${quote(id.name)} cannot be a package's name: ${fault}.`, `Change \`Name:\` in ${path}.`);
  const file = join(scratch, releaseId(id) + LANGUAGES[language].extension);
  await writeContent(file, publishedBytes(path, saved));
  return [{ ...requirementsOf(document.source, language), ...id, file, inputs: inputArguments(metadata, inputs) }];
}

/** The named package, or those on the ARC's list as its lockfile has them. All are fetched before the first runs. */
async function publishedScripts(
  terminal: Terminal,
  options: RunOptions,
  named: Request | undefined,
  scratch: string,
): Promise<Runnable[]> {
  const arc = terminal.path(options.arc);
  const requests = named === undefined ? await readArcList(arc) : [named];
  if (requests.length === 0) terminal.note("The ARC lists no package.");
  const registry = await connect(terminal, options);
  const lock = await readLockfile(arc);
  const selections = await select(registry, requests, lock, { ...options, update: named !== undefined });
  if (lock !== undefined && named === undefined) await relock(registry, selections, lock);
  warnOfState(terminal, selections);
  const scripts: Runnable[] = [];
  for (const { request, release } of selections) {
    if (release.kind !== SCRIPT_KIND)
      throw new UsageError(
        `${releaseId(release)} is a data package, not a script.`,
        "Get it with `accession install`.",
      );
    const inputs = inputArguments(release.metadata, request.inputs);
    const file = await registry.download(release, scratch);
    // A preview's entry does not say what it needs.
    const { dependencies, requiresPython } = requirementsOf(
      readText(file, terminal.readFile(file)),
      languageOf(file) ?? "Python",
    );
    scripts.push({ name: release.name, version: release.version, dependencies, requiresPython, file, inputs });
  }
  return scripts;
}

function runText(run: Run, { paint }: Terminal): string {
  const { summary, cases, findings, passed, folder } = run;
  const groups =
    summary === undefined
      ? []
      : ([
          ["critical", summary.Critical],
          ["non-critical", summary.NonCritical],
        ] as const);
  const verdict = findings.length > 0 ? "broke the contract for results" : passed ? "passed" : "failed";
  const lines = [
    `${releaseId(run)}: ${paint(passed ? "strong" : "error", verdict)}`,
    ...groups.map(
      ([label, counts]) =>
        `  ${label}: ${counts.Passed} of ${counts.Total} passed, ${counts.Failed} failed, ${counts.Errored} errored`,
    ),
    ...cases
      .filter(({ outcome }) => outcome === "failed" || outcome === "errored")
      .map(({ outcome, name, message }) => printable(`  ${outcome}: ${name}: ${shorten(message, 500)}`)),
    ...(summary === undefined ? [] : [`  results: ${folder}`]),
  ];
  return `${findingsText(findings, paint)}${lines.join("\n")}\n`;
}
