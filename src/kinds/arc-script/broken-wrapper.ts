/** To the script's own language the frontmatter is a string or a comment, and some texts break those. */
import type { SourceText } from "../../document/source-text.js";
import { finding, type Finding } from "../../model/finding.js";
import { fsharpCommentEnd } from "./fsharp.js";
import { isOrdinaryPythonString, type Wrapped } from "./wrapper.js";

const ESCAPES = /\\\\|(\\(?:U(?!00(?:0[\dA-Fa-f]|10)[\dA-Fa-f]{4})|u(?![\dA-Fa-f]{4})|x(?![\dA-Fa-f]{2})|N(?!\{)))/g;

export function* brokenWrapper(source: SourceText, wrapped: Wrapped): Generator<Finding> {
  const { text } = source;
  const { wrapper, opener, yaml, closer } = wrapped;
  if (wrapper.closes === "*)" && fsharpCommentEnd(`${text.slice(0, closer.end)}\n`, opener.start) !== closer.end) {
    yield finding(
      "compile",
      source.place(closer.start),
      'F# does not end the comment here, because the frontmatter holds a lone `"` or `(*`. The script would not start.',
      "Reword the text without it, or add its partner.",
    );
  }
  if (!isOrdinaryPythonString(text, wrapped)) return;
  // Such as the `\U` of `C:\Users`.
  const broken = [...text.slice(yaml.start, yaml.end).matchAll(ESCAPES)].find(([, escape]) => escape);
  if (broken === undefined) return;
  yield finding(
    "compile",
    source.place(yaml.start + broken.index),
    "Python cannot read this backslash, so the script would not start.",
    "Write `/` in its place, or reword the text.",
  );
}
