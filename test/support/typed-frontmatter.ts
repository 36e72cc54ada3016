import fc from "fast-check";
import { SCHEMA_LINE, wrap, WRAPPERS } from "./scripts.js";

const mostly = (usual, unusual, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: unusual, weight: 1 });
const seldom = (usual, ...unusual) => mostly(fc.constant(usual), fc.constantFrom(...unusual), 25);

const word = fc.constantFrom("leaf", "two words", "Blätter", "1.10", "it's", " ", " ");
const oddity = fc.constantFrom(
  ..."#:'\"-,?[]{}&*!|>%@`~\\/.=<()$\t\u00a0\u2028\u0001\u200b😀",
  ...[
    ": ",
    " #",
    "- ",
    ", ",
    '"a"',
    "'a'",
    "''",
    "---",
    "...",
    "null",
    "(*",
    "*)",
    "\\n",
    '\\"',
    "\\u00fc",
    "<s f=0/>",
  ],
  "https://example.org/a#b",
);
const line = fc.array(mostly(word, oddity, 1), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
const margin = mostly(fc.constant(""), fc.constantFrom(" ", "  ", "  ", "    "), 2);
const marker = mostly(fc.constant(""), fc.constantFrom("# ", "- ", "a: ", "> ", "| "), 2);
const lines = fc.array(mostly(fc.tuple(margin, marker, line), fc.tuple(margin), 4), { minLength: 1, maxLength: 5 });

const QUOTINGS = [
  (text) => text,
  (text) => `'${text.replaceAll("'", "''")}'`,
  (text) => `"${text.replaceAll('"', '\\"')}"`,
];
const quoting = fc.constantFrom(...QUOTINGS);
const indented = (rows) => rows.map((row) => `\n  ${row.join("")}`.replace(/^\n {2}$/, "\n")).join("");
const header = mostly(fc.constantFrom("|", "|-", ">", ">-"), fc.constantFrom("|+", "|2", "| ", "| # c", "\n  |"));
const oneLine = fc.tuple(quoting, line).map(([quote, text]) => quote(text));
const anyText = fc.oneof(
  oneLine,
  fc.tuple(header, lines).map(([sign, rows]) => sign + indented(rows)),
  fc.tuple(quoting, lines).map(([quote, rows]) => quote(indented(rows).trim())),
  fc.tuple(quoting, lines).map(([quote, rows]) => `\n  ${quote(indented(rows).trim())}`),
);
const text = mostly(fc.constantFrom("leaf", "leaf", "'leaf'", '"leaf"'), anyText, 2);
const optional = (value) => mostly(value, fc.constantFrom("", "~", '""', '" "', "[]", "&a b", "!!str b"), 20);

const entry = (key, value) =>
  fc
    .tuple(seldom(key, `"${key}"`, `${key} `, key.toLowerCase()), seldom(" ", "  ", "\t"), value, seldom("", " ", "\n"))
    .map(([written, space, typed, end]) => `${written}:${space}${typed}${end}`);
const shuffled = (entries) =>
  fc
    .tuple(...entries)
    .chain((all) => fc.shuffledSubarray(all.filter(Boolean), { minLength: all.filter(Boolean).length }));
const maybe = (arbitrary) => fc.oneof(fc.constant(""), arbitrary);
const nested = (block, by) => block.replace(/\n(?=.)/g, `\n${by}`);

const LISTS = [
  (items) => items.map((item) => `\n  - ${nested(item.join("\n"), "    ")}`).join(""),
  (items) => items.map((item) => `\n- ${nested(item.join("\n"), "  ")}`).join(""),
  (items) => items.map((item) => `\n    -   ${nested(item.join("\n"), "        ")}`).join("\n"),
  (items) => items.map((item) => `\n  -\n    ${nested(item.join("\n"), "    ")}`).join(""),
  (items) => items.map((item) => `\n  - { ${item.join(", ")} }`).join(""),
  (items) => `[${items.map((item) => `{${item.join(",")}}`).join(", ")}]`,
  (items) => `\n  [ ${items.map((item) => `{ ${item.join(", ")}, }`).join(", ")}, ]`,
];
const list = (...entries) =>
  fc
    .tuple(fc.constantFrom(...LISTS), fc.array(shuffled(entries), { minLength: 1, maxLength: 2 }))
    .map(([write, items]) => write(items));

const binding = fc.constantFrom("{ prefix: --a }", "{ prefix: '-a', position: -1 }", "\n  prefix: --a\n  position: 02");
const inputs = list(
  entry("id", text),
  entry("type", fc.constantFrom("int", "int?", '"string?"')),
  maybe(entry("doc", optional(text))),
  entry("inputBinding", binding),
);
const yaml = shuffled([
  entry("Name", fc.constantFrom("leaf", '"leaf"')),
  entry("MajorVersion", seldom("1", "01", '"1"', "+1", "' 1'", "|\n  1")),
  fc.constant("MinorVersion: 0\nPatchVersion: 0\nSummary: Checks leaves."),
  entry("Description", text),
  maybe(entry("Publish", optional(seldom("true", "False", "TRUE", "yes", "'true'", "' true'", "off", "true # c")))),
  maybe(entry("ReleaseNotes", optional(text))),
  maybe(entry("Tags", optional(list(entry("Name", text), maybe(entry("TermSourceREF", optional(text))))))),
  mostly(
    fc.constant(""),
    entry("Inputs", inputs).map((written) => `${SCHEMA_LINE}\n${written}`),
    3,
  ),
  seldom("", "# A comment.", "PreReleaseVersionSuffix:", "...", " "),
]).map((entries) => entries.join("\n"));

/** Scripts called leaf@1.0.0, in the many ways that YAML can be typed. Not all of them are YAML. */
export const typedScript = fc
  .tuple(
    yaml,
    fc.constantFrom(...Object.keys(WRAPPERS)),
    mostly(fc.constant([0, ""]), fc.tuple(fc.nat(400), fc.oneof(oddity, fc.constantFrom(" ", "\n"))), 4),
  )
  .map(([fields, wrapper, [offset, slip]]) => {
    const script = wrap(fields, "", wrapper);
    const at = offset % script.length;
    return { script: script.slice(0, at) + slip + script.slice(at), extension: WRAPPERS[wrapper].extension };
  });
