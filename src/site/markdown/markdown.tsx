import MarkdownIt, { type StateBlock, type Token } from "markdown-it";
import type { VNode } from "preact";
import { addHeadingIds, EXTERNAL_ADDRESS, linkResolver, pathOf, type LinkTargets } from "./links.js";
import { blockComment, inlineTag, pairTags } from "./tags.js";

// With `html` off, tags stay text, but for the few that our own rules take.
const parser = new MarkdownIt({ html: false, linkify: true });
parser.linkify.set({ fuzzyLink: false });
parser.validateLink = (url) => EXTERNAL_ADDRESS.test(url) || !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
parser.block.ruler.before("html_block", "comment", blockComment, { alt: ["paragraph", "reference", "blockquote"] });
parser.inline.ruler.before("html_inline", "tag", inlineTag);
parser.core.ruler.push("fit_into_page", ({ tokens }) => {
  for (const token of tokens) {
    // The page has its own h1 and h2, and its security policy forbids the inline styles of aligned table cells.
    if (/^h\d$/.test(token.tag)) token.tag = `h${Math.min(Number(token.tag[1]) + 2, 6)}`;
    token.attrs = token.attrs?.filter(([name]) => name !== "style") ?? null;
    pairTags(token.children ?? []);
  }
});

// Authors often start a new line for a new sentence or item, and seldom wrap a paragraph just before a capital.
parser.renderer.rules.softbreak = (tokens, at) =>
  /^\p{Lu}\p{Ll}/u.test(tokens[at + 1]?.content ?? "") ? "<br>\n" : "\n";

/**
 * Two things let a short text grow without bound: a table fills its short rows with cells, and a link's address is
 * written out wherever its label is used. These limit both, in proportion to the text.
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

/** Returns nothing if the result exceeds either limit above. */
function parse(text: string): Token[] | undefined {
  try {
    const tokens = parser.parse(text, {});
    return linkCharacters(tokens) > maxLinkCharacters(text) ? undefined : tokens;
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}

const addressOf = (token: Token): string => String(token.attrGet("href") ?? token.attrGet("src") ?? "");

/** The relative addresses of a text's images. */
export function imageAddresses(text: string): string[] {
  const inline = text.includes("![") ? (parse(text) ?? []).flatMap(({ children }) => children ?? []) : [];
  const addresses = inline.filter(({ type }) => type === "image").map(addressOf);
  return addresses.filter((address) => !EXTERNAL_ADDRESS.test(address));
}

/** A link that leads nowhere keeps its label. An image that is not the package's own raster image becomes a link. */
function resolveAddresses(tokens: readonly Token[], root: string, targets: LinkTargets | undefined): void {
  const resolve = linkResolver(root, targets);
  let link: Token | undefined;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const address = addressOf(token);
    if (token.type === "link_open") {
      const attributes = resolve(address);
      const title = token.attrs?.filter(([name]) => name === "title") ?? [];
      token.tag = attributes === undefined ? "span" : "a";
      token.attrs = attributes === undefined ? [["title", address]] : [...attributes, ...title];
      link = token;
    } else if (token.type === "link_close") {
      token.tag = link?.tag ?? token.tag;
      link = undefined;
    } else if (token.type === "image") {
      const path = targets === undefined || EXTERNAL_ADDRESS.test(address) ? "" : pathOf(address, targets.path);
      const served = targets?.images.has(path) ? targets.served.get(path) : undefined;
      if (served !== undefined) token.attrSet("src", root + served);
      else {
        token.type = "image_label";
        token.content = parser.renderer.renderInlineAsText(token.children ?? [], parser.options, {}) || address;
        token.attrs = link === undefined ? (resolve(address) ?? null) : null;
      }
    }
  }
}

parser.renderer.rules.image_label = (tokens, at) => {
  const token = tokens[at];
  const label = parser.utils.escapeHtml(token?.content ?? "");
  return token?.attrs ? `<a${parser.renderer.renderAttrs(token)}>${label}</a>` : label;
};

function render(text: string, root: string, targets: LinkTargets | undefined): string | undefined {
  const tokens = parse(text);
  if (tokens === undefined) return undefined;
  if (targets !== undefined) addHeadingIds(tokens);
  resolveAddresses(tokens, root, targets);
  // Checked again, because resolving makes addresses longer.
  if (linkCharacters(tokens) > maxLinkCharacters(text)) return undefined;
  return parser.renderer.render(tokens, parser.options, {});
}

/** A cache: a package's versions are rendered in a row, and mostly share their summary and description. */
const recent = new Map<string, string | undefined>();
const MAX_RECENT = 20;

function renderField(text: string): string | undefined {
  if (recent.has(text)) return recent.get(text);
  if (recent.size === MAX_RECENT) recent.clear();
  const html = render(text, "", undefined);
  recent.set(text, html);
  return html;
}

interface MarkdownProps {
  readonly text: string;
  readonly formatted: boolean;
  readonly root?: string;
  /** Given only for a README, since other texts cannot link to files. */
  readonly targets?: LinkTargets;
}

export function Markdown({ text, formatted, root = "", targets }: MarkdownProps): VNode {
  let html: string | undefined;
  if (formatted) html = targets === undefined ? renderField(text) : render(text, root, targets);
  if (html === undefined) return <div class="prose plain">{text}</div>;
  return <div class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
