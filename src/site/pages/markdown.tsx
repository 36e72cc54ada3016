import MarkdownIt, { type StateBlock, type Token } from "markdown-it";
import type { VNode } from "preact";

// With `html` off, tags stay text. Images would be requests to other hosts, so they show as links.
const parser = new MarkdownIt({ html: false, linkify: true }).disable("image");
parser.linkify.set({ fuzzyLink: false });
parser.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url);
parser.core.ruler.push("fit_into_page", ({ tokens }) => {
  for (const token of tokens) {
    // The page has its own h1 and h2, and its security policy forbids the inline styles of aligned table cells.
    if (/^h\d$/.test(token.tag)) token.tag = `h${Math.min(Number(token.tag[1]) + 2, 6)}`;
    token.attrs = token.attrs?.filter(([name]) => name !== "style") ?? null;
    for (const child of token.children ?? []) if (child.type === "link_open") child.attrSet("rel", "nofollow ugc");
  }
});

// Authors often start a new line for a new sentence or item, and seldom wrap a paragraph just before a capital.
parser.renderer.rules.softbreak = (tokens, at) =>
  /^\p{Lu}\p{Ll}/u.test(tokens[at + 1]?.content ?? "") ? "<br>\n" : "\n";

/**
 * Two things let a short text grow without bound: a table fills its short rows with cells, and a link's address is
 * written out wherever its label is used. A text may make this much of each.
 */
const maxBlockTokens = (text: string): number => Math.min(1000 + 4 * text.length, 200_000);
const maxLinkCharacters = (text: string): number => 10_000 + 10 * text.length;

class TooLarge extends Error {}

// The cells must be counted as they are made, because they are what fills the memory.
parser.block.State = class extends parser.block.State {
  override push(...token: Parameters<StateBlock["push"]>): Token {
    if (this.tokens.length >= maxBlockTokens(this.src)) throw new TooLarge();
    return super.push(...token);
  }
};

function linkCharacters(tokens: readonly Token[]): number {
  const attributes = tokens.flatMap(({ children }) => children ?? []).flatMap(({ attrs }) => attrs ?? []);
  return attributes.reduce((sum, [, value]) => sum + String(value).length, 0);
}

/** Nothing if it would be out of all proportion to the text. */
function render(text: string): string | undefined {
  try {
    const tokens = parser.parse(text, {});
    return linkCharacters(tokens) > maxLinkCharacters(text)
      ? undefined
      : parser.renderer.render(tokens, parser.options, {});
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

export function Markdown({ text, formatted }: { readonly text: string; readonly formatted: boolean }): VNode {
  const html = formatted ? render(text) : undefined;
  if (html === undefined) return <div class="prose plain">{text}</div>;
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
