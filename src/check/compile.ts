import { readText } from "../document/encoding.js";
import { RARE_LINE_ENDS, type SourceText } from "../document/source-text.js";
import { distributionOf, undeclaredModules } from "../kinds/arc-script/python-modules.js";
import { MAX_DIRECTIVES } from "../kinds/arc-script/requirements.js";
import { requirementsOf } from "../kinds/arc-script/script.js";
import { unlessBug } from "../model/bugs.js";
import type { Environment } from "../model/environment.js";
import { finding, type Finding, type Place } from "../model/finding.js";
import type { Language } from "../model/language.js";
import type { Candidate } from "../model/release.js";
import type { Tree } from "../model/tree.js";
import { applyLevels } from "../rules/rules.js";
import {
  compileFSharp,
  compilePython,
  type Compilation,
  type Import,
  type Position,
  type Script,
} from "../runtime/compilers.js";
import { quote } from "../text/wording.js";
import type { Snapshot } from "./snapshot.js";
import { withFindings, type Verdict } from "./verdict.js";

interface StagedScript extends Script {
  readonly source: SourceText;
  readonly dependencies: readonly string[];
}

/** Adds to a verdict what the compilers say of the scripts that are otherwise valid and not yet published. */
export async function withCompilation(verdict: Verdict, snapshot: Snapshot, env: Environment): Promise<Verdict> {
  const findings: Finding[] = [];
  for (const language of ["Python", "FSharp"] as const) {
    const all = verdict.candidates.filter(({ record }) => record.metadata.ProgrammingLanguage === language);
    const compile = (some: readonly Candidate[]): Promise<Finding[]> => compileIn(language, some, snapshot.tree, env);
    const together = await unlessBug([], { file: snapshot.staging, doing: "compiling" }, () => compile(all));
    findings.push(...(together ?? []));
    // A compiler starts once for all scripts. After a bug, each is compiled alone to find the one that meets it.
    for (const candidate of together === undefined ? all : []) {
      const alone = await unlessBug(findings, { file: candidate.path, doing: "compiling" }, () => compile([candidate]));
      findings.push(...(alone ?? []));
    }
  }
  return withFindings(verdict, applyLevels(findings, snapshot.configuration.settings));
}

async function compileIn(
  language: Language,
  candidates: readonly Candidate[],
  tree: Tree,
  env: Environment,
): Promise<Finding[]> {
  const scripts = await scriptsOf(candidates, tree);
  if (language === "Python") return compileAll(scripts, compilePython, env);
  const unsafe = scripts.filter(couldRunCodeInBuild);
  const safe = scripts.filter((script) => !unsafe.includes(script));
  return [...unsafe.flatMap((script) => findingsOf(script, UNSAFE)), ...(await compileAll(safe, compileFSharp, env))];
}

async function scriptsOf(candidates: readonly Candidate[], tree: Tree): Promise<StagedScript[]> {
  const scripts: StagedScript[] = [];
  for (const { path, record } of candidates) {
    const source = readText(path, (await tree.read(path)) ?? Buffer.alloc(0));
    const { requiresPython, dependencies = [] } = record;
    scripts.push({ source, text: source.text.replace(RARE_LINE_ENDS, "\n"), requiresPython, dependencies });
  }
  return scripts;
}

async function compileAll(
  scripts: readonly StagedScript[],
  compile: typeof compilePython,
  env: Environment,
): Promise<Finding[]> {
  if (scripts.length === 0) return [];
  const compilations = await compile(scripts, env);
  return scripts.flatMap((script, at) => findingsOf(script, compilations[at] ?? { errors: [] }));
}

const UNSAFE = {
  unchecked: "it names its own feed, local files or restore options, which could make the compiler run code",
  hint: 'Use only `#r "nuget: Name, 1.2.3"`, or have a reviewer run it.',
};

/** A NuGet reference is pasted into an MSBuild project, so anything but a name and a version is kept from the compiler. */
function couldRunCodeInBuild({ source, text }: StagedScript): boolean {
  const { dependencies, findings } = requirementsOf(source, "FSharp");
  const references = Array.from(text.matchAll(/#r\s*@?"+\s*nuget\s*:([^"]*)/gi), ([, reference = ""]) => reference);
  const isPlain = (reference: string): boolean =>
    /^[\w.-]+( *, *(Version *= *)?[\w.*+[\]-]+)?$/i.test(reference.trim());
  return (
    /#i\s*@?"/.test(text) ||
    findings.some(({ rule }) => rule === "not-self-contained") ||
    ![...dependencies, ...references].every(isPlain)
  );
}

function findingsOf(script: StagedScript, compilation: Compilation): Finding[] {
  if ("unchecked" in compilation) {
    return [
      finding(
        "compile",
        { file: script.source.file },
        `This script went unchecked by its compiler: ${compilation.unchecked}.`,
        compilation.hint,
        "warning",
      ),
    ];
  }
  const hint = "Mend this line; `accession run <file> -i <arc>` then tries the script on an ARC.";
  const errors = compilation.errors.map((error) => finding("compile", placeOf(script, error), error.message, hint));
  return [...errors, ...undeclaredImports(script, compilation.imports ?? [])];
}

function undeclaredImports(script: StagedScript, imports: readonly Import[]): Finding[] {
  const firstOfEach = new Map(imports.toReversed().map((one) => [one.module, one]));
  const undeclared = undeclaredModules([...firstOfEach.keys()], script.dependencies);
  const shown = [...firstOfEach.values()].filter(({ module }) => undeclared.has(module)).slice(0, MAX_DIRECTIVES);
  return shown.map((one) =>
    finding(
      "undeclared-dependency",
      placeOf(script, one),
      `The script imports ${quote(one.module)}, which neither Python nor a declared dependency seems to provide.`,
      `Add its package to \`dependencies\` in the \`# /// script\` block, as in \`"${distributionOf(one.module)}==1.2.3"\`.`,
    ),
  );
}

/** The compiler counts lines in the published text, which can have more of them than the file as it was saved. */
function placeOf({ source, text }: StagedScript, { line, column }: Position): Place {
  const before = text.split("\n", line - 1).reduce((length, earlier) => length + earlier.length + 1, 0);
  return source.place(Math.min(before + column - 1, text.trimEnd().length));
}
