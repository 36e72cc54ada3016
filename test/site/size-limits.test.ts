import { highlight } from "../../src/browser/site/highlight.js";
import { compare } from "../../src/model/comparison.js";
import { abridge, limitsByVersion, FULL } from "../../src/site/content/page-limits.js";
import { Markdown } from "../../src/site/markdown/markdown.js";
import { cardOf } from "../../src/site/pages/registry/cards.js";
import { markupOf } from "../../src/site/pages/parts/markup.js";
import { termLink } from "../../src/text/links.js";

const many = (length, make) => Array.from({ length }, (_, at) => make(at));
const rendered = (text) => markupOf(Markdown({ text, formatted: true }));
const version = (metadata = {}) => ({
  name: "leaf",
  version: "1.0.0",
  kind: "arc-script",
  yanked: null,
  metadata: { Summary: "Counts.", ...metadata },
  files: [{ path: "leaf.py", size: 100, sha256: "" }],
});

test.each([
  ["one wide table of short rows", `${"|a".repeat(250)}|\n${"|-".repeat(250)}|\n${"<b>\n".repeat(250)}`],
  ["one long address, used often", `<b>\n\n[a]: https://example.org/${"a".repeat(5000)}\n\n${"[a] ".repeat(1000)}`],
  ["one long title, used often", `<b>\n\n[a]: https://example.org "${"a".repeat(5000)}"\n\n${"[a] ".repeat(1000)}`],
])("Markdown with %s stays text", (_, text) => {
  const html = rendered(text);
  expect(html).toMatch(/^<div class="prose plain">[^<]*&lt;b[^<]*<\/div>$/);
});

test("a long table with a link in each row is still a table", () => {
  const rows = many(3000, (at) => `| sample-${at} | [PO][] | ${at} |\n`).join("");
  const html = rendered(`| a | b | c |\n|-|-|-|\n${rows}\n[PO]: https://example.org/ontologies/plant/PO_0025034`);
  expect(html.match(/<td>/g)).toHaveLength(9000);
  expect(html.match(/<a /g)).toHaveLength(3000);
});

test.each([
  ["FSharp", (length) => `let a = 1${"\n".repeat(length)}`],
  ["FSharp", (depth) => "(* ".repeat(depth)],
  ["Python", (depth) => `def a${"(".repeat(depth)}${'f"{'.repeat(depth)}`],
])("%s is highlighted only within bounds: %#", (language, make) => {
  expect([20, 600, 50_000].map((size) => highlight(make(size), language))).toEqual([
    expect.stringContaining("<span"),
    undefined,
    undefined,
  ]);
});

test("the longer two scripts are, the fewer changed lines a diff may have", () => {
  const diffOf = (lines, changed) => {
    const text = "a\n".repeat(lines);
    return compare({ ...version(), text }, { ...version(), text: text + "b\n".repeat(changed) }).diff;
  };
  const sizes = [
    [1000, 1000],
    [90_000, 1],
    [90_000, 1000],
    [200_000, 1],
  ];
  expect(sizes.map((size) => diffOf(...size) !== undefined)).toEqual([true, true, false, false]);
});

test("long texts and lists are cut, and ordinary ones are not", () => {
  const lists = (length) => ({
    Authors: many(length, (at) => ({ FullName: `Author ${at}` })),
    Tags: many(length, (at) => ({ Name: `tag-${at}` })),
  });
  const ordinary = version({ ...lists(300), Description: "a".repeat(20_000) });
  expect(abridge(ordinary, FULL)).toEqual({ ...ordinary, size: 100, isCut: false });
  expect(cardOf(ordinary, () => undefined, null).authors).toHaveLength(300);

  const long = version({ ...lists(100_000), License: "a".repeat(2_000_000) });
  expect(abridge(long, FULL).isCut).toBe(true);
  expect(JSON.stringify(abridge(long, FULL)).length).toBeLessThan(700_000);
  expect(JSON.stringify(cardOf(long, () => undefined, null)).length).toBeLessThan(25_000);
  expect(termLink("a_".repeat(1000))).toBeUndefined();
});

test.each([
  [50, 20_000, 50],
  [500, 100, 101],
  [50, 1_000_000, 3],
])(
  "of %d versions with a README of %d bytes, %d are shown in full, the leading one among them",
  (length, size, expected) => {
    const versions = many(length, () => ({
      ...version(),
      readme: "README",
      files: [{ path: "README", size, sha256: "" }],
    }));
    const given = limitsByVersion({ versions, leading: versions.at(-1) });
    const inFull = new Set(versions.filter((shown) => given.get(shown) === FULL));
    expect(inFull.size).toEqual(expected);
    expect(inFull.has(versions[0])).toBe(true);
    expect(inFull.has(versions.at(-1))).toBe(true);
  },
);
