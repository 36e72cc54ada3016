/** AVPR finds frontmatter by comparing exact text, from the file's first character to the closer. */
import type { Span } from "../../../document/yaml/node.js";
import type { Wrapped } from "../wrapper.js";
import type { LooseForm, AffectedParser } from "./form.js";

export function* wrapperForms(text: string, { wrapper, opener, top, bottom, closer }: Wrapped): Generator<LooseForm> {
  const written = text.slice(opener.start, opener.end);
  if (opener.start > 0) {
    const message = "There are blank lines or spaces before the frontmatter.";
    yield replaced({ start: 0, end: opener.start }, "", "whole file", message, "Delete them.");
  }
  if (written !== wrapper.opening) {
    const message = `AVPR's parser does not know the opener \`${written}\`.`;
    const form = replaced(opener, wrapper.opening, "whole file", message, `Write exactly \`${wrapper.opening}\`.`);
    // Without its `r`, a string gives backslashes a meaning.
    const needsRaw = written.endsWith('r"""') && text.slice(top.end, bottom.start).includes("\\");
    yield needsRaw ? { ...form, hint: `${form.hint} Then reword the text without backslashes.`, edits: [] } : form;
  }
  yield* lineBreak(text, { start: opener.end, end: top.start }, "the opener", "the first `---`");
  const hidden = text.slice(top.start, top.end).search(/[^- ]/);
  if (hidden >= 0) {
    const message = "There is a tab or a no-break space after the first `---`.";
    yield replaced({ start: top.start + 3, end: top.end }, "", "AVPRIndex", message, "Delete it.");
  }
  yield* lineBreak(text, { start: bottom.start + 3, end: closer.start }, "the closing `---`", `\`${wrapper.closes}\``);
}

/** `gap` must be exactly one line break. `before` and `after` name its neighbours in the message. */
function* lineBreak(text: string, gap: Span, before: string, after: string): Generator<LooseForm> {
  const written = text.slice(gap.start, gap.end);
  if (written === "\n") return;
  const hint = `End the line right after ${before}, and start the very next line with ${after}.`;
  yield replaced(gap, "\n", "both", causeOf(written, before, after), hint);
}

function causeOf(gap: string, before: string, after: string): string {
  if (!gap.startsWith("\n")) return `There is a space after ${before}.`;
  return gap.includes("\n", 1) ? `There is a blank line before ${after}.` : `The line with ${after} is indented.`;
}

function replaced(span: Span, text: string, affects: AffectedParser, message: string, hint: string): LooseForm {
  return { offset: span.start, affects, message, hint, edits: [{ ...span, text }] };
}
