/** The little HTML that Markdown may have: comments, which are dropped, and a few tags without attributes. */
import type { StateBlock, StateInline, Token } from "markdown-it";

const TAG = /<(?:br ?\/?|\/?(?:sub|sup|b|i|em|strong|u|s|del|ins|kbd|mark|small|code|var))>/iy;

/** Looked up once for each text, or a flood of comments that never close would take quadratic time. */
const lastCommentEnds = new WeakMap<object, number>();

function opensComment(state: StateBlock | StateInline, at: number): boolean {
  if (!state.src.startsWith("<!--", at)) return false;
  const last = lastCommentEnds.get(state) ?? state.src.lastIndexOf("-->");
  lastCommentEnds.set(state, last);
  return last > at;
}

const commentEnd = (text: string, start: number): number => text.indexOf("-->", start + 2) + 3;

/** A comment that starts a line may span paragraphs. What follows it on its last line is kept. */
export function blockComment(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  const start = (state.bMarks[startLine] ?? 0) + (state.tShift[startLine] ?? 0);
  if (!opensComment(state, start)) return false;
  if (silent) return true;
  const end = commentEnd(state.src, start);
  let line = startLine;
  while (line + 1 < endLine && (state.eMarks[line] ?? 0) < end) line++;
  state.line = line + 1;
  const content = state.src.slice(end, state.eMarks[line]).trim();
  if (content === "") return true;
  state.push("paragraph_open", "p", 1);
  Object.assign(state.push("inline", "", 0), { content, children: [] });
  state.push("paragraph_close", "p", -1);
  return true;
}

export function inlineTag(state: StateInline, silent: boolean): boolean {
  if (opensComment(state, state.pos)) {
    state.pos = Math.min(commentEnd(state.src, state.pos), state.posMax);
    return true;
  }
  TAG.lastIndex = state.pos;
  const [tag] = TAG.exec(state.src) ?? [];
  if (tag === undefined) return false;
  if (!silent) state.push("tag", tag.toLowerCase().replace(/\W/g, ""), 0).content = tag;
  state.pos += tag.length;
  return true;
}

/** Only tags that pair up become HTML, so that none reaches into the rest of the page. The others stay text. */
export function pairTags(tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    const last = open.at(-1);
    if (token.nesting === 1) open.push(token);
    else if (token.nesting === -1) open.splice(open.findLastIndex(({ nesting }) => nesting === 1));
    else if (token.type === "tag") {
      token.type = token.tag === "br" ? "html_inline" : "text";
      if (token.tag === "br") continue;
      if (!token.content.startsWith("</")) open.push(token);
      else if (last?.type === "text" && last.tag === token.tag) {
        last.type = token.type = "html_inline";
        open.pop();
      }
    }
  }
}
