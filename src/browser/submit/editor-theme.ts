import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = { error: "var(--bad)", warning: "var(--warn)", info: "var(--info)" };

/** CodeMirror draws its own marks with `data:` images, which the content security policy forbids. */
const marks = Object.entries(COLOURS).flatMap(([severity, colour]): [string, Record<string, string>][] => [
  [`.cm-lintRange-${severity}`, { backgroundImage: "none", textDecoration: `underline wavy ${colour}` }],
  [`.cm-lint-marker-${severity}`, { content: "normal", background: colour, borderRadius: "50%", scale: "0.7" }],
]);

/** The site's variables reach into the shadow root, so this suits both themes. */
export const theme = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "0.85rem" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
    ".cm-content": { caretColor: "var(--text)" },
    ".cm-gutters": { background: "var(--sunken)", color: "var(--quiet)", border: "none" },
    ".cm-tooltip": { background: "var(--surface)", border: "1px solid var(--line)", maxWidth: "min(32rem, 80vw)" },
    ...Object.fromEntries(marks),
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: "var(--keyword)" },
      { tag: tags.string, color: "var(--accent)" },
      { tag: tags.comment, color: "var(--quiet)" },
      { tag: tags.number, color: "var(--info)" },
    ]),
  ),
];
