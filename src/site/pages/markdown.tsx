import MarkdownIt from "markdown-it";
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

export function Markdown({ text }: { readonly text: string }): VNode {
  return <div class="prose" dangerouslySetInnerHTML={{ __html: parser.render(text) }} />;
}
