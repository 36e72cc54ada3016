import fc from "fast-check";
import { parse, serialize } from "parse5";
import { FULL } from "../../../src/site/content/page-limits.js";
import { Markdown } from "../../../src/site/markdown/markdown.js";
import { readReadme } from "../../../src/site/content/readme.js";
import { markupOf } from "../../../src/site/pages/parts/markup.js";

const FILES = {
  "docs/a b.png": "\x89PNG\r\n\x1a\n",
  "photo.dat": "\xff\xd8\xff\xe0",
  "a.gif": "GIF89a",
  "a.webp": "RIFF\n\0\0\0WEBP",
  "false.png": "<svg/>",
  "page.html": "<p>",
};

async function markup(text, isServed = true) {
  const files = Object.entries({ ...FILES, "docs/README.md": text }).map(([path, bytes], at) => ({
    path,
    size: bytes.length,
    served: isServed ? `blob/${at}` : undefined,
    read: async () => Buffer.from(bytes, "latin1"),
  }));
  const readme = await readReadme({ files, readme: "docs/README.md" }, FULL);
  return markupOf(Markdown({ ...readme, formatted: true, root: "../" }));
}

const content = (html) => html.replace(/^<div class="prose">|<\/div>$|<\/?p>/g, "").trim();
const rendered = async (text, isServed = true) => content(await markup(text, isServed));
const description = (text) => markupOf(Markdown({ text, formatted: true }));
const label = (text) => `<span class="image-label">${text}</span>`;

test.each([
  ["![A](<a b.png>)", '<img src="../blob/0" alt="A">'],
  ["![A](../photo.dat?raw=true)", '<img src="../blob/1" alt="A">'],
  ["![A](/a.gif)![B](/a.webp)", '<img src="../blob/2" alt="A"><img src="../blob/3" alt="B">'],
  ["![A](/false.png)", `<a href="../blob/4" download="false.png">${label("A")}</a>`],
  [
    "![<A>](https://example.org/a.png)",
    `<a href="https://example.org/a.png" rel="nofollow ugc">${label("&lt;A&gt;")}</a>`,
  ],
  ["[![A](https://example.org/a.png)](#Use)", `<a href="#readme-use">${label("A")}</a>`],
  ["![A](//example.org/a.png)", "![A](//example.org/a.png)"],
  ["[A](javascript:a)", "[A](javascript:a)"],
  ["[A](../page.html)", '<a href="../blob/5" download="page.html">A</a>'],
  ["[A](../../page.html)", '<span title="../../page.html">A</span>'],
  ["[A](../docs/)", '<a href="#files">A</a>'],
  ["[A](README.md#files)", '<a href="#readme-files">A</a>'],
  ["# Files!\n# `Files`", '<h3 id="readme-files">Files!</h3><h3 id="readme-files-1"><code>Files</code></h3>'],
  ["CO<sub>2</sub><br/>m<SUP>2</SUP>", "CO<sub>2</sub><br>m<sup>2</sup>"],
  ["one\nTwo\n- three\nFour", "one\nTwo<ul><li>three\nFour</li></ul>"],
  ["|a|\n|-:|", '<table tabindex="0"><thead><tr><th align="right">a</th></tr></thead></table>'],
  [
    "# A <a href='https://example.org'><img src='/a.gif' align=right height='138.5' /></a>",
    '<h3 id="readme-a-">A <a href="https://example.org" rel="nofollow ugc"><img align="right" height="138.5" src="../blob/2" alt="a.gif"></a></h3>',
  ],
  [
    '<img src="/a.gif" alt="A" width="75%" style="margin: auto" onload="a()">',
    '<img width="75%" src="../blob/2" alt="A">',
  ],
  ['<a href="#a"><img src="https://example.org/ci.svg?b=c"></a>', `<a href="#readme-a">${label("ci.svg")}</a>`],
  ['<img src="//example.org/a.gif" alt="A">', label("A")],
  [
    '<picture><source media="(prefers-color-scheme: dark)" srcset="/a.webp"><source media="(prefers-color-scheme: light)" srcset="https://example.org/a.png"><img src="/a.gif" alt="A"></picture>',
    '<picture><source media="(prefers-color-scheme: dark)" srcset="../blob/3"><img src="../blob/2" alt="A"></picture>',
  ],
  ['<h1 align="center" class="banner">A</h1>', '<h3 align="center" id="readme-a">A</h3>'],
  ["<center>A</center>", '<div align="center">A</div>'],
  [
    "<details open>\n<summary>A</summary>\n\n*B*\n\n</details>",
    '<details open="">\n<summary>A</summary>\n<em>B</em>\n</details>',
  ],
  [
    '<table><tr><td colspan="2" rowspan="0">A<td>B</table>',
    '<table tabindex="0"><tbody><tr><td colspan="2">A</td><td>B</td></tr></tbody></table>',
  ],
  ["<pre>\n\n*a* <name></pre>", "<pre>\n\n*a* &lt;name&gt;</pre>"],
  ['<a name="Files"></a><b id="files">a</b>', '<span id="readme-files"></span><b id="readme-files-1">a</b>'],
  ['<a href=" javascript:a()">A</a>', '<span title="javascript:a()">A</span>'],
  ["<script>\n*a*\n</script>", "&lt;script&gt;\n<em>a</em>\n&lt;/script&gt;"],
  ["</div></details>a <div align=center>b", 'a <div align="center">b</div>'],
  ["a<!-- b -->c `<!-- d -->`", "ac <code>&lt;!-- d --&gt;</code>"],
  ["a\n<!-- b\n\n# c\n--> d", "a\n d"],
  ["<!-- a", "&lt;!-- a"],
  ["    <!-- a -->", "<pre><code>&lt;!-- a --&gt;\n</code></pre>"],
])("a README with %j", async (text, html) => {
  expect(await rendered(text)).toBe(html);
});

test("files that are not served are neither shown nor linked", async () => {
  expect(await rendered("![A](/a.gif) [B](/a.gif)", false)).toBe(`${label("A")} <span title="/a.gif">B</span>`);
});

test("an image's long address, used often, stays text", async () => {
  expect(await rendered(`[a]: ${"a".repeat(5000)}\n\n${"![a] ".repeat(1000)}`)).toMatch(/^<div class="prose plain">/);
});

test.each([
  "<name>",
  "List<T>",
  "List<B> or Map<A, P>",
  "copy <source> <table>",
  "a<b and c>d",
  "<?a?> <!B>",
  "<input x=1>",
])("%j stays text in a description", (text) => {
  expect(content(description(text))).toBe(text.replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
});

test("in a description, wrapped lines join, but a sentence after a list is not part of it", () => {
  expect(description("Checks\nExcel files:\n- a title\nand a\n  Swate table\nNothing else.")).toBe(
    '<div class="prose"><p>Checks\nExcel files:</p><ul><li>a title\nand a\nSwate table</li></ul><p>Nothing else.</p></div>',
  );
});

test("in a description, a list that is indented below its sentence is a list, unless it is in code", () => {
  expect(description("Needs:\n    - a title\n      - in English\n    - a date\n")).toBe(
    '<div class="prose"><p>Needs:</p><ul><li>a title<ul><li>in English</li></ul></li><li>a date</li></ul></div>',
  );
  expect(description("```\nneeds:\n    - title\n```")).toContain("needs:\n    - title");
});

test.each([
  ["deep nesting", "<div align=left>".repeat(1000)],
  ["deep emphasis", `${"*".repeat(5000)}a${"*".repeat(5000)}`],
  [
    "tags that reopen in each paragraph",
    `a${Array.from({ length: 90 }, (_, at) => `<b id=${at}>`).join("")}a${"<p>a".repeat(999)}`,
  ],
  ["a long link that reopens in each paragraph", `a <a href="${"a".repeat(5000)}">${"<p>a".repeat(999)}`],
  ["tags that a browser would read back differently", "<li><div><table><li>a</table></div>"],
])("a README with %s stays text", async (_, text) => {
  expect(await markup(text)).toMatch(/^<div class="prose plain">[^<]*<\/div>$/);
});

describe("whatever a README holds", () => {
  const SHOWN =
    `a b blockquote br code dd details div em h3 h4 h6 hr img li ol p picture pre s source span strong summary
    table tbody td th thead tr ul`.split(/\s+/);
  const OTHERS = "h1 h2 center script style form input svg math iframe template main section body base link".split(" ");
  const VALUES = {
    href: /^(https:\/\/|#readme|#files$|\.\.\/blob\/\d$)/,
    src: /^\.\.\/blob\/[0-3]$/,
    srcset: /^\.\.\/blob\/[0-3]$/,
    id: /^readme-/,
    class: /^image-label$/,
    align: /^(center|right)$/,
    width: /^50$/,
    media: /^\(prefers/,
    rel: /^nofollow ugc$/,
    tabindex: /^0$/,
    alt: /./,
    title: /^/,
    download: /./,
  };
  const names = fc.constantFrom(...Object.keys(VALUES), "name", "style", "onerror", "background", "ping");
  const values = fc.constantFrom(
    ...["https://example.org/a.png", "//example.org/a.gif", "/a.gif", "/a.gif 1x, https://example.org/a.png 2x"],
    ...["/page.html", " java&#9;script:a()", "data:text/html,a", "#main", "main", "banner", "center", "50"],
    ...["(prefers-color-scheme: dark)", "text-align:right", "&quot;><script>"],
  );
  const tags = fc.oneof(fc.constantFrom(...SHOWN, ...OTHERS), fc.constantFrom("a", "img", "div", "li", "table", "h1"));
  const attributes = fc.array(
    fc.tuple(names, values).map(([name, value]) => ` ${name}="${value}"`),
    { maxLength: 4 },
  );
  const markdown = fc.oneof(
    fc.constantFrom(
      "a",
      " ",
      "\n",
      "\n\n",
      "\n# ",
      "\n- ",
      "\n1. ",
      "\n> ",
      "*",
      "**",
      "`",
      "\n```\n",
      "\n|a|\n|-:|\n",
      "&",
      '"',
    ),
    values.map((value) => `![a](${value})`),
    values.map((value) => `[a ![b](/a.gif)](${value})`),
  );
  const pieces = fc.oneof(
    markdown,
    fc.tuple(tags, attributes).map(([tag, list]) => `<${tag}${list.join("")}>`),
    attributes.map((list) => `<img src="/a.gif"${list.join("")} width="50">`),
    tags.map((tag) => `</${tag}>`),
    fc.constantFrom("<", ">", "<!--", "-->", "<![CDATA["),
  );
  const texts = (piece) => fc.array(piece, { maxLength: 40, size: "max" }).map((list) => list.join(""));
  const RUNS = { seed: 30, numRuns: Number(process.env.ACCESSION_TEST_RUNS ?? 500) };
  const descendants = (node) =>
    (node.childNodes ?? []).filter(({ tagName }) => tagName).flatMap((child) => [child, ...descendants(child)]);

  test("only allowed elements, attributes and addresses come out, and they stay in their place", async () => {
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(texts(pieces), async (text) => {
        const page = parse(`<!doctype html><div><details>${await markup(text)}<hr></details></div>`);
        const [, , , , details, , ...inside] = descendants(page);
        expect(details.childNodes.map(({ nodeName }) => nodeName)).toEqual(["div", "hr"]);
        const faults = inside.flatMap(({ tagName, attrs }) => [
          ...(SHOWN.includes(tagName) || tagName === "h5" ? [] : [tagName]),
          ...attrs.filter(({ name, value }) => !VALUES[name]?.test(value)),
        ]);
        expect(faults).toEqual([]);
        const ids = inside.flatMap(({ attrs }) => attrs.filter(({ name }) => name === "id").map(({ value }) => value));
        expect(ids).toEqual([...new Set(ids)]);
        for (const { name } of inside.flatMap(({ attrs }) => attrs)) seen.add(name);
      }),
      RUNS,
    );
    expect([...seen]).toEqual(expect.arrayContaining(["href", "src", "id", "align", "width", "class"]));
  });

  test("its Markdown gives the same with and without the HTML parser", async () => {
    const normal = async (text) => serialize(parse(await markup(text))).replaceAll("\n", "");
    await fc.assert(
      fc.asyncProperty(texts(markdown), async (text) => {
        expect(await normal(`<!-- -->\n${text}`)).toBe(await normal(text));
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 5 },
    );
  });
});

test("a task list has boxes, and other brackets stay", async () => {
  const html = await rendered("- [ ] sow\n- [x] *reap*\n  1. [X] dry\n- \\[x] a\n- [x](#b)\n- c [ ] d\n\n[x] e");
  const text = html.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
  expect(text.trim()).toBe("☐ sow ☑ reap ☑ dry [x] a x c [ ] d [x] e");
});
