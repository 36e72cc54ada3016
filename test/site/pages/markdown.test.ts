import { renderToString } from "preact-render-to-string";
import { FULL } from "../../../src/site/content/page-limits.js";
import { Markdown } from "../../../src/site/markdown/markdown.js";
import { readReadme } from "../../../src/site/content/readme.js";

const FILES = {
  "docs/a b.png": "\x89PNG\r\n\x1a\n",
  "photo.dat": "\xff\xd8\xff\xe0",
  "a.gif": "GIF89a",
  "a.webp": "RIFF\n\0\0\0WEBP",
  "false.png": "<svg/>",
  "page.html": "<p>",
};

async function rendered(text, isServed = true) {
  const files = Object.entries({ ...FILES, "docs/README.md": text }).map(([path, content], at) => ({
    path,
    size: content.length,
    served: isServed ? `blob/${at}` : undefined,
    read: async () => Buffer.from(content, "latin1"),
  }));
  const readme = await readReadme({ files, readme: "docs/README.md" }, FULL);
  const html = renderToString(Markdown({ ...readme, formatted: true, root: "../" }));
  return html.replace(/^<div class="prose">|<\/div>$|<\/?p>/g, "").trim();
}

test.each([
  ["![A](<a b.png>)", '<img src="../blob/0" alt="A">'],
  ["![A](../photo.dat?raw=true)", '<img src="../blob/1" alt="A">'],
  ["![A](/a.gif)![B](/a.webp)", '<img src="../blob/2" alt="A"><img src="../blob/3" alt="B">'],
  ["![A](/false.png)", '<a href="../blob/4" download="false.png">A</a>'],
  ["![<A>](https://example.org/a.png)", '<a href="https://example.org/a.png" rel="nofollow ugc">&lt;A&gt;</a>'],
  ["[![A](https://example.org/a.png)](#Use)", '<a href="#readme-use">A</a>'],
  ["![A](//example.org/a.png)", "![A](//example.org/a.png)"],
  ["[A](javascript:a)", "[A](javascript:a)"],
  ["[A](../page.html)", '<a href="../blob/5" download="page.html">A</a>'],
  ["[A](../../page.html)", '<span title="../../page.html">A</span>'],
  ["[A](../docs/)", '<a href="#files">A</a>'],
  ["[A](README.md#files)", '<a href="#readme-files">A</a>'],
  ["# Files!\n# `Files`", '<h3 id="readme-files">Files!</h3>\n<h3 id="readme-files-1"><code>Files</code></h3>'],
  ["CO<sub>2</sub><br/>m<SUP>2</sup>", "CO<sub>2</sub><br/>m<SUP>2</sup>"],
  ['<b id="a">a</b>', "&lt;b id=&quot;a&quot;&gt;a&lt;/b&gt;"],
  ["*a <b>a* a</b> <i>", "<em>a &lt;b&gt;a</em> a&lt;/b&gt; &lt;i&gt;"],
  ["a<!-- b -->c `<!-- d -->`", "ac <code>&lt;!-- d --&gt;</code>"],
  ["a\n<!-- b\n\n# c\n--> d", "a\nd"],
  ["<!-- a", "&lt;!-- a"],
  ["    <!-- a -->", "<pre><code>&lt;!-- a --&gt;\n</code></pre>"],
])("a README with %j", async (text, html) => {
  expect(await rendered(text)).toBe(html);
});

test("files that are not served are neither shown nor linked", async () => {
  expect(await rendered("![A](/a.gif) [B](/a.gif)", false)).toBe('A <span title="/a.gif">B</span>');
});

test("an image's long address, used often, stays text", async () => {
  expect(await rendered(`[a]: ${"a".repeat(5000)}\n\n${"![a] ".repeat(1000)}`)).toMatch(/^<div class="prose plain">/);
});
