/** XML that is escaped by construction: text can only enter as a string, and every string is escaped. */
import { printable } from "./wording.js";

export interface XmlElement {
  readonly markup: string;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write most control characters, so they are spelt out. */
function escaped(text: string): string {
  return text
    .split("\n")
    .map(printable)
    .join("\n")
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}

export function element(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  content: string | readonly XmlElement[] = [],
): XmlElement {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(String(value))}"`,
  );
  const inner = typeof content === "string" ? escaped(content) : content.map(({ markup }) => `\n${markup}`).join("");
  return { markup: `<${name}${written.join("")}${inner === "" ? "/>" : `>${inner}</${name}>`}` };
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${root.markup}\n`;
}
