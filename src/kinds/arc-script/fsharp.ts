import type { SourceText } from "../../document/source-text.js";
import { finding } from "../../model/finding.js";
import { isUrl } from "../../text/links.js";
import { quote } from "../../text/wording.js";
import { MAX_DIRECTIVES, tooManyDirectives, type Requirements } from "./requirements.js";

/** The starts of comments and strings, character literals that hold a quote, and directives. */
const TOKENS = String.raw`\(\*\)|\(\*|\/\/|"""|@\$?"|"|'\\?"'|^[ \t]*#(load|r|I|i)\b`;

function after(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from);
  return at < 0 ? text.length : at + needle.length;
}

/** The offset after the string that `opener` starts at `start`. */
function stringEnd(text: string, start: number, opener: string): number {
  if (opener === '"""') return after(text, opener, start + 3);
  const stops = opener === '"' ? /\\[^]|"/g : /""|"/g;
  stops.lastIndex = start + opener.length;
  for (let match; (match = stops.exec(text)) !== null;) if (match[0] === '"') return stops.lastIndex;
  return text.length;
}

/** The offset after the block comment at `start`. Comments nest, and the strings inside them are still strings. */
export function fsharpCommentEnd(text: string, start: number): number {
  const tokens = /\(\*\)|\(\*|\*\)|"""|@"|"|'\\?"'/g;
  tokens.lastIndex = start;
  let depth = 0;
  for (let match; (match = tokens.exec(text)) !== null;) {
    const [token] = match;
    if (token === "(*") depth++;
    else if (token === "*)" && --depth === 0) return tokens.lastIndex;
    else if (token.endsWith('"')) tokens.lastIndex = stringEnd(text, match.index, token);
  }
  return text.length;
}

export function fsharpWithoutComments(code: string): string {
  const tokens = new RegExp(TOKENS, "gm");
  let kept = "";
  let from = 0;
  for (let match; (match = tokens.exec(code)) !== null;) {
    const [token] = match;
    if (token === "(*" || token === "//") {
      kept += `${code.slice(from, match.index)} `;
      from = token === "//" ? after(code, "\n", match.index) : fsharpCommentEnd(code, match.index);
      tokens.lastIndex = from;
    } else if (token.endsWith('"')) tokens.lastIndex = stringEnd(code, match.index, token);
  }
  return kept + code.slice(from);
}

/** The directives that the compiler would obey: those outside comments and strings. */
function* directives(text: string): Generator<{ name: string; argument: string; offset: number }> {
  const tokens = new RegExp(TOKENS, "gm");
  // Scanning stops at the last text that looks like a directive, which is usually near the top.
  const last = [...text.matchAll(/#(load|r|I|i)\b/g)].at(-1)?.index ?? -1;
  for (let match; (match = tokens.exec(text)) !== null && match.index <= last;) {
    const [token, name] = match;
    if (name !== undefined) {
      const line = text.slice(tokens.lastIndex, after(text, "\n", tokens.lastIndex));
      yield {
        name,
        argument: /"+([^"]*)"/.exec(line)?.[1]?.trim() ?? line.trim(),
        offset: match.index + token.indexOf("#"),
      };
    } else if (token === "(*") tokens.lastIndex = fsharpCommentEnd(text, match.index);
    else if (token === "//") tokens.lastIndex = after(text, "\n", match.index);
    else if (token.endsWith('"')) tokens.lastIndex = stringEnd(text, match.index, token);
  }
}

/** `code` is the text that will run: the source, with every kind of line end as LF. */
export function fsharpRequirements(source: SourceText, code: string): Requirements {
  const { dependencies, findings }: Requirements = { dependencies: [], findings: [] };
  for (const { name, argument, offset } of directives(code)) {
    if (dependencies.length + findings.length > MAX_DIRECTIVES) return tooManyDirectives(source);
    const nuget = /^nuget\s*:(.*)$/i.exec(argument)?.[1]?.trim();
    if (name === "r" && nuget !== undefined) {
      dependencies.push(nuget);
      const [id = "", ...options] = nuget.split(",").map((part) => part.trim());
      if (!options.some((option) => /^(Version\s*=\s*)?(\d[\w.+-]*|\[\d[\w.+-]*\])$/i.test(option))) {
        const message = `The NuGet package ${quote(id)} has no exact version, so the script may behave differently later.`;
        findings.push(
          finding(
            "unpinned-dependency",
            source.place(offset),
            message,
            `Write \`#r "nuget: ${id}, 1.2.3"\` with the version that you tested.`,
          ),
        );
      }
    } else if (!isAvailableEverywhere(name, nuget ?? argument)) {
      const message = `#${name} ${quote(argument)} needs a file that users will not have: only this script is published.`;
      findings.push(
        finding(
          "not-self-contained",
          source.place(offset),
          message,
          'Paste that code into the script, or use a package: `#r "nuget: Name, 1.2.3"`.',
        ),
      );
    }
  }
  return { dependencies, findings };
}

/** An assembly that comes with .NET, or a NuGet feed on the web. */
function isAvailableEverywhere(directive: string, argument: string): boolean {
  if (directive === "i") return isUrl(argument);
  return (
    directive === "r" &&
    /^(System(\.[\w.]+)?|(netstandard|mscorlib|FSharp\.Core|Microsoft\.CSharp)(\.dll)?)$/.test(argument)
  );
}

/** `dotnet` shows its help for these, or reads a file of arguments, unless they come after `--`. */
const TAKEN_BY_DOTNET = /^(--help$|[-/][h?]$|@)/;
/** F# joins these to the next argument, as in `-d:5`, wherever they stand. */
export const JOINED_BY_FSI = /^[-/][drI]$/;

/** What a plain `dotnet fsi <script> <arguments>` does to an argument. Nothing if the script gets it unchanged. */
export function fsiArgumentFault(argument: string): string | undefined {
  if (TAKEN_BY_DOTNET.test(argument)) return "takes it for itself, and never starts the script";
  return JOINED_BY_FSI.test(argument) ? `joins it to the next argument, as in ${argument}:5` : undefined;
}
