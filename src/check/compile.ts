import { readText } from "../document/encoding.js";
import { RARE_LINE_ENDS, type SourceText } from "../document/source-text.js";
import { requirementsOf } from "../kinds/arc-script/script.js";
import type { Environment } from "../model/environment.js";
import { finding, type Finding } from "../model/finding.js";
import type { Language } from "../model/language.js";
import type { Tree } from "../model/tree.js";
import { applyLevels } from "../rules/levels.js";
import { compileFSharp, compilePython, type Compilation, type Script } from "../runtime/compilers.js";
import type { Snapshot } from "./snapshot.js";
import { withFindings, type Verdict } from "./verdict.js";

interface StagedScript extends Script {
  readonly source: SourceText;
}

/** Adds to a verdict what the compilers say of the scripts that are otherwise valid and not yet published. */
export async function withCompilation(verdict: Verdict, snapshot: Snapshot, env: Environment): Promise<Verdict> {
  const python = await scriptsIn("Python", verdict, snapshot.tree);
  const fsharp = await scriptsIn("FSharp", verdict, snapshot.tree);
  const unsafe = fsharp.filter(steersTheBuild);
  const safe = fsharp.filter((script) => !unsafe.includes(script));
  const findings = [
    ...unsafe.flatMap((script) => findingsOf(script, UNSAFE)),
    ...(await compileAll(python, compilePython, env)),
    ...(await compileAll(safe, compileFSharp, env)),
  ];
  return withFindings(verdict, applyLevels(findings, snapshot.configuration.settings));
}

async function scriptsIn(language: Language, { candidates }: Verdict, tree: Tree): Promise<StagedScript[]> {
  const scripts: StagedScript[] = [];
  for (const { path, record } of candidates) {
    if (record.metadata.ProgrammingLanguage !== language) continue;
    const source = readText(path, (await tree.read(path)) ?? Buffer.alloc(0));
    scripts.push({ source, text: source.text.replace(RARE_LINE_ENDS, "\n"), requiresPython: record.requiresPython });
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
function steersTheBuild({ source, text }: StagedScript): boolean {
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

function findingsOf({ source, text }: StagedScript, compilation: Compilation): Finding[] {
  if ("unchecked" in compilation) {
    return [
      finding(
        "compile",
        { file: source.file },
        `This script went unchecked by its compiler: ${compilation.unchecked}.`,
        compilation.hint,
        "warning",
      ),
    ];
  }
  return compilation.errors.map(({ line, column, message }) => {
    // The compiler counts lines in the published text, which can have more of them than the file as it was saved.
    const before = text.split("\n", line - 1).reduce((length, earlier) => length + earlier.length + 1, 0);
    const place = source.place(Math.min(before + column - 1, text.trimEnd().length));
    return finding(
      "compile",
      place,
      message,
      "Mend this line; `accession run <file> -i <arc>` then tries the script on an ARC.",
    );
  });
}
