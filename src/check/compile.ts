import { readText } from "../document/encoding.js";
import { RARE_LINE_ENDS, type SourceText } from "../document/source-text.js";
import { requirementsOf } from "../kinds/arc-script/script.js";
import type { Environment } from "../model/environment.js";
import { finding, isError, type Finding } from "../model/finding.js";
import { languageOf } from "../model/language.js";
import { SCRIPT_KIND } from "../model/release.js";
import { compileFSharp, compilePython, type Compilation, type Script } from "../runtime/compilers.js";
import type { Snapshot, Verdict } from "./check.js";
import { applyLevels } from "./levels.js";

interface StagedScript extends Script {
  readonly source: SourceText;
}

/** Adds to a verdict what the compilers say of the scripts that are otherwise valid and not yet published. */
export async function withCompilation(
  verdict: Verdict,
  { tree, configuration }: Snapshot,
  env: Environment,
): Promise<Verdict> {
  const scripts: StagedScript[] = [];
  for (const { path, record } of verdict.candidates.filter(({ record }) => record.kind === SCRIPT_KIND)) {
    const source = readText(path, (await tree.read(path)) ?? Buffer.alloc(0));
    scripts.push({ source, text: source.text.replace(RARE_LINE_ENDS, "\n"), requiresPython: record.requiresPython });
  }
  const python = scripts.filter(({ source }) => languageOf(source.file) === "Python");
  const fsharp = scripts.filter(({ source }) => languageOf(source.file) === "FSharp");
  const raw = fsharp.filter(steersTheBuild).flatMap((script) => findingsOf(script, UNSAFE));
  for (const [group, compile] of [
    [python, compilePython],
    [fsharp.filter((script) => !steersTheBuild(script)), compileFSharp],
  ] as const) {
    const compilations = group.length === 0 ? [] : await compile(group, env);
    raw.push(...group.flatMap((script, at) => findingsOf(script, compilations[at] ?? { errors: [] })));
  }
  const findings = applyLevels(raw, configuration.settings);
  const broken = new Set(findings.filter(isError).map(({ file }) => file));
  return {
    ...verdict,
    findings: [...verdict.findings, ...findings],
    candidates: verdict.candidates.filter(({ path }) => !broken.has(path)),
  };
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
