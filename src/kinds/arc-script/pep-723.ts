/** The block in which a Python script declares what it needs. */
import { parse, TomlError } from "smol-toml";
import type { SourceText } from "../../document/source-text.js";
import { finding, Refusal, type Finding, type Place } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { LIMITS } from "../../model/limits.js";
import { byteSize, quote } from "../../text/wording.js";
import type { Requirements } from "./requirements.js";

const BLOCK_HINT = 'Write the block as `# /// script`, then `# dependencies = ["name==1.2.3"]`, then `# ///`.';
const PEP_508 = /^([A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(@.*|[(<>=!~][^;]*)?(?:;.*)?$/;

/** A block's comment lines, between its opener and its closer. */
interface Block {
  readonly lines: readonly string[];
  /** The place of a line and column of the TOML inside, counted from 1. */
  placeAt(line: number, column: number): Place;
  /** The place where some text first stands. */
  placeOf(text: string): Place;
}

/** Reads the block that opens at `start` of `code`. */
export function readBlock(source: SourceText, code: string, start: number): Requirements {
  try {
    const block = findBlock(source, code, start);
    const table = parseToml(block);
    const dependencies = dependenciesIn(table, block);
    const requiresPython = requiredPython(table, block);
    const findings = [...localSources(table, block), ...dependencies.flatMap((one) => dependencyFaults(one, block))];
    return { dependencies, requiresPython, findings };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { dependencies: [], findings: [error.finding] };
  }
}

function broken(place: Place, message: string, hint = BLOCK_HINT): Refusal {
  return new Refusal("not-self-contained", place, message, hint);
}

function findBlock(source: SourceText, code: string, start: number): Block {
  const rest = code.slice(start);
  const commentEnd = rest.search(/\n(?!#( |\n|$))/);
  const [opener = "", ...comments] = rest.slice(0, commentEnd < 0 ? undefined : commentEnd).split("\n");
  // A block ends at its last `# ///` line, unless another block opens first.
  const nextOpener = comments.findIndex((line) => /^# \/\/\/ \w/.test(line));
  const own = nextOpener < 0 ? comments : comments.slice(0, nextOpener);
  const closer = own.findLastIndex((line) => line.trimEnd() === "# ///");
  if (closer < 0) {
    const message = "The PEP 723 block is not closed by a `# ///` line, so its dependencies would be ignored.";
    throw broken(source.place(start), message);
  }

  const lines = comments.slice(0, closer);
  const written = lines.join("\n");
  if (written.length > LIMITS.yamlBytes) {
    throw broken(source.place(start), `The PEP 723 block is larger than ${byteSize(LIMITS.yamlBytes)}.`, "Shorten it.");
  }
  const lineStart = (line: number): number => start + [opener, ...lines.slice(0, line - 1)].join("\n").length + 1;
  return {
    lines,
    placeAt: (line, column) => source.place(lineStart(line) + column + 1),
    placeOf: (text) => source.place(lineStart(1) + Math.max(written.indexOf(text), 0)),
  };
}

function parseToml(block: Block): Record<string, unknown> {
  try {
    return parse(block.lines.map((line) => line.slice(2)).join("\n"));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [firstLine = ""] = error.message.split("\n");
    const reason = firstLine.replace("Invalid TOML document: ", "");
    throw broken(block.placeAt(error.line, error.column), `The PEP 723 block is not valid TOML: ${reason}.`);
  }
}

function dependenciesIn({ dependencies = [] }: Record<string, unknown>, block: Block): string[] {
  if (Array.isArray(dependencies) && dependencies.every((item) => typeof item === "string")) return dependencies;
  const message = "In the PEP 723 block, dependencies is not a list of quoted requirements.";
  throw broken(block.placeOf("dependencies"), message);
}

function requiredPython({ "requires-python": required }: Record<string, unknown>, block: Block): string | undefined {
  if (required === undefined || typeof required === "string") return required;
  const message = "In the PEP 723 block, requires-python is not text.";
  throw broken(block.placeOf("requires-python"), message, 'Write `# requires-python = ">=3.11"`.');
}

function* localSources({ tool }: Record<string, unknown>, block: Block): Generator<Finding> {
  if (!isRecord(tool) || !isRecord(tool.uv) || !isRecord(tool.uv.sources)) return;
  for (const [name, origin] of Object.entries(tool.uv.sources)) {
    const isLocal = [origin].flat().some((entry) => isRecord(entry) && "path" in entry);
    if (!isLocal) continue;
    const message = `The source of ${quote(name)} is a local path, which users will not have.`;
    yield finding("not-self-contained", block.placeOf("path"), message, "Depend on a version from PyPI.");
  }
}

function dependencyFaults(requirement: string, block: Block): Finding[] {
  const [, name, constraint = ""] = PEP_508.exec(requirement.trim()) ?? [];
  const isLocal = /^@\s*(?!\s|(git\+)?https?:)/.test(constraint);
  if (name === undefined || isLocal) {
    const message = `The dependency ${quote(requirement)} is not a package that users can download.`;
    const hint = 'Name a PyPI package, as in `"name==1.2.3"`.';
    return [finding("not-self-contained", block.placeOf(requirement), message, hint)];
  }
  const isExact = /===?\s*[\w.+!-]+\s*(,|\)|$)|@[0-9a-f]{40}|#sha256=/.test(constraint);
  if (isExact) return [];
  const message = `The dependency ${quote(requirement)} has no exact version, so the script may behave differently later.`;
  const hint = `Write \`"${name}==1.2.3"\` with the version that you tested.`;
  return [finding("unpinned-dependency", block.placeOf(requirement), message, hint)];
}
