/** Text for GitHub's Markdown that stays text: it cannot become a tag, link, image, mention or emphasis. */
import { printable } from "../text/wording.js";

/** Character references are the one escape that means the same in Markdown and inside its HTML. */
function escaped(text: string): string {
  return printable(text).replace(/[&<>`*[\]\\|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, reference);
}

function reference(character: string): string {
  if (character === "<") return "&lt;";
  return character === ">" ? "&gt;" : `&#${character.charCodeAt(0)};`;
}

export function code(text: string): string {
  return `<code>${escaped(text).replace(/:(?=\/\/)|(?<=www)\./gi, reference)}</code>`;
}

/** GitHub finds mentions and links after unescaping, but leaves code alone. */
const LINKED = /(?<![\w`])@[\w/-]+|#\d+|(?:https?:\/\/|www\.)[^\s"]+/gi;

/** A sentence in which backticks mark what to type. It must not start a line. */
export function prose(text: string): string {
  return text
    .split(/`([^`]+)`/)
    .flatMap((part, at) =>
      at % 2 === 1
        ? code(part)
        : part
            .split(new RegExp(`(${LINKED.source})`, "i"))
            .map((piece, n) => (n % 2 === 1 ? code(piece) : escaped(piece))),
    )
    .join("");
}

/** A fenced block that its content cannot close. */
export function fenced(text: string, language: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.split("\n").map(printable).join("\n")}\n${fence}`;
}

/** Markdown that a click unfolds. `title` must be escaped already. */
export function folded(title: string, markdown: string): string {
  return `<details><summary>${title}</summary>\n\n${markdown}\n\n</details>\n`;
}
