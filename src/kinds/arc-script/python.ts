import { parse, TomlError } from "smol-toml";
import type { SourceText } from "../../document/source-text.js";
import { finding, type Finding, type Place } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { LIMITS } from "../../model/limits.js";
import { byteSize, quote } from "../../text/wording.js";
import { MAX_DIRECTIVES, tooManyDirectives, type Requirements } from "./requirements.js";

const BLOCK_HINT = 'Write the block as `# /// script`, then `# dependencies = ["name==1.2.3"]`, then `# ///`.';
const PEP_508 = /^([A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(@.*|[(<>=!~][^;]*)?(?:;.*)?$/;

/** The offsets of PEP 723 openers and of relative imports, outside strings. */
function findMarkers(code: string): { blocks: number[]; imports: number[] } {
  // Nothing after the last thing that looks like one needs to be told from a string.
  const last = [...code.matchAll(/# \/\/\/ script|from[ \t]+\./g)].at(-1)?.index ?? -1;
  const found = { blocks: [] as number[], imports: [] as number[] };
  const tokens = /^(# \/\/\/ script[ \t]*)$|#[^\n]*|("""|'''|"|')|^[ \t]*(from)[ \t]+\./gm;
  for (let match; (match = tokens.exec(code)) !== null && match.index <= last;) {
    const [token, block, delimiter, from] = match;
    if (block !== undefined) found.blocks.push(match.index);
    else if (from !== undefined) found.imports.push(match.index + token.indexOf(from));
    else if (delimiter !== undefined) tokens.lastIndex = stringEnd(code, tokens.lastIndex, delimiter);
  }
  return found;
}

function stringEnd(code: string, from: number, delimiter: string): number {
  for (let at = from; at < code.length; at++) {
    const character = code[at];
    if (character === "\\") at++;
    else if (character === "\n" && delimiter.length === 1) return at;
    else if (character === delimiter[0] && code.startsWith(delimiter, at)) return at + delimiter.length;
  }
  return code.length;
}

/** `code` is the text that will run: the source, with every kind of line end as LF. */
export function pythonRequirements(source: SourceText, code: string): Requirements {
  const {
    blocks: [block, second],
    imports,
  } = findMarkers(code);
  if (imports.length > MAX_DIRECTIVES) return tooManyDirectives(source);
  const findings = imports.map((offset) =>
    finding(
      "not-self-contained",
      source.place(offset),
      "This imports a neighbouring file that users will not have: only this script is published.",
      "Paste that code into the script, or depend on a PyPI package.",
    ),
  );
  if (second !== undefined) {
    findings.push(
      finding(
        "not-self-contained",
        source.place(second),
        "This is a second `# /// script` block, and PEP 723 allows one.",
        "Join the two blocks.",
      ),
    );
  }
  return { dependencies: [], ...(block === undefined ? {} : readBlock(source, code, block, findings)), findings };
}

function readBlock(source: SourceText, code: string, start: number, findings: Finding[]): Partial<Requirements> {
  const broken = (place: Place, message: string, hint = BLOCK_HINT): Partial<Requirements> => {
    findings.push(finding("not-self-contained", place, message, hint));
    return {};
  };
  const rest = code.slice(start);
  const commentEnd = rest.search(/\n(?!#( |\n|$))/);
  const [opener = "", ...comments] = rest.slice(0, commentEnd < 0 ? undefined : commentEnd).split("\n");
  // A block ends at its last `# ///` line, unless another block opens first.
  const next = comments.findIndex((line) => /^# \/\/\/ \w/.test(line));
  const close = comments.slice(0, next < 0 ? undefined : next).findLastIndex((line) => line.trimEnd() === "# ///");
  if (close < 0)
    return broken(
      source.place(start),
      "The PEP 723 block is not closed by a `# ///` line, so its dependencies would be ignored.",
    );
  const lines = comments.slice(0, close);
  const offsetOf = (line: number): number => start + [opener, ...lines.slice(0, line)].join("\n").length + 1;
  const written = lines.join("\n");
  if (written.length > LIMITS.yamlBytes) {
    return broken(
      source.place(start),
      `The PEP 723 block is larger than ${byteSize(LIMITS.yamlBytes)}.`,
      "Shorten it.",
    );
  }
  const placeOf = (needle: string): Place => source.place(offsetOf(0) + Math.max(written.indexOf(needle), 0));

  let table: Record<string, unknown>;
  try {
    table = parse(lines.map((line) => line.slice(2)).join("\n"));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
    return broken(
      source.place(offsetOf(error.line - 1) + error.column + 1),
      `The PEP 723 block is not valid TOML: ${reason}.`,
    );
  }
  const { dependencies = [], "requires-python": requiresPython, tool } = table;
  if (!Array.isArray(dependencies) || !dependencies.every((item) => typeof item === "string")) {
    return broken(placeOf("dependencies"), "In the PEP 723 block, dependencies is not a list of quoted requirements.");
  }
  if (requiresPython !== undefined && typeof requiresPython !== "string") {
    return broken(
      placeOf("requires-python"),
      "In the PEP 723 block, requires-python is not text.",
      'Write `# requires-python = ">=3.11"`.',
    );
  }
  const sources = isRecord(tool) && isRecord(tool.uv) && isRecord(tool.uv.sources) ? tool.uv.sources : {};
  for (const [name, origin] of Object.entries(sources)) {
    if ([origin].flat().some((entry) => isRecord(entry) && "path" in entry)) {
      broken(
        placeOf("path"),
        `The source of ${quote(name)} is a local path, which users will not have.`,
        "Depend on a version from PyPI.",
      );
    }
  }
  for (const requirement of dependencies) {
    const [, name, constraint = ""] = PEP_508.exec(requirement.trim()) ?? [];
    if (name === undefined || /^@\s*(?!\s|(git\+)?https?:)/.test(constraint)) {
      broken(
        placeOf(requirement),
        `The dependency ${quote(requirement)} is not a package that users can download.`,
        'Name a PyPI package, as in `"name==1.2.3"`.',
      );
    } else if (!/===?\s*[\w.+!-]+\s*(,|\)|$)|@[0-9a-f]{40}|#sha256=/.test(constraint)) {
      const message = `The dependency ${quote(requirement)} has no exact version, so the script may behave differently later.`;
      findings.push(
        finding(
          "unpinned-dependency",
          placeOf(requirement),
          message,
          `Write \`"${name}==1.2.3"\` with the version that you tested.`,
        ),
      );
    }
  }
  return { dependencies, requiresPython };
}
