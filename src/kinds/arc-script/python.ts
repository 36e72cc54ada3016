import type { SourceText } from "../../document/source-text.js";
import { finding } from "../../model/finding.js";
import { readBlock } from "./pep-723.js";
import { MAX_DIRECTIVES, tooManyDirectives, type Requirements } from "./requirements.js";
import { findBlock } from "./script-block.js";

/** The offsets, outside strings, of comment lines that start like a PEP 723 opener and of relative imports. */
function findMarkers(code: string): { blocks: number[]; imports: number[] } {
  // Scanning stops at the last text that looks like a marker, which is usually near the top.
  const last = [...code.matchAll(/\/\/\/[^\S\n]*script|from[ \t]+\./gi)].at(-1)?.index ?? -1;
  const found = { blocks: [] as number[], imports: [] as number[] };
  const tokens = /^([^\S\n]*#[^\S\n]*\/\/\/[^\S\n]*[Ss]cript\b.*)|#[^\n]*|("""|'''|"|')|^[ \t]*(from)[ \t]+\./gm;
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

export function pythonWithoutComments(code: string): string {
  const tokens = /#[^\n]*|("""|'''|"|')/g;
  let kept = "";
  let from = 0;
  for (let match; (match = tokens.exec(code)) !== null;) {
    const [, delimiter] = match;
    if (delimiter === undefined) {
      kept += code.slice(from, match.index);
      from = tokens.lastIndex;
    } else tokens.lastIndex = stringEnd(code, tokens.lastIndex, delimiter);
  }
  return kept + code.slice(from);
}

/** `code` is the text that will run: the source, with every kind of line end as LF. */
export function pythonRequirements(source: SourceText, code: string): Requirements {
  const { blocks, imports } = findMarkers(code);
  if (imports.length > MAX_DIRECTIVES) return tooManyDirectives(source);
  const findings = imports.map((offset) =>
    finding(
      "not-self-contained",
      source.place(offset),
      "This imports a neighbouring file that users will not have: only this script is published.",
      "Paste that code into the script, or depend on a PyPI package.",
    ),
  );
  const block = findBlock(source, code, blocks);
  if (block === undefined) return { dependencies: [], findings };
  if ("rule" in block) return { dependencies: [], findings: [...findings, block] };
  const declared = readBlock(block);
  return { ...declared, findings: [...findings, ...declared.findings] };
}
