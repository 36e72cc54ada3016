import fc from "fast-check";
import { Fragment, h } from "preact";
import { renderToString } from "preact-render-to-string";
import { markupOf } from "../../../src/site/pages/parts/markup.js";

const text = fc.string({ unit: fc.constantFrom(..."a <>&\"'\n/=é$", "&amp;", "$&", "</p>", "😀"), maxLength: 8 });
const absent = fc.constantFrom(undefined, null, false);
const value = fc.oneof(text, fc.integer(), absent, fc.constant(true));
const attributes = fc.record(
  { class: value, href: value, tabindex: value, viewBox: value, "data-kind": fc.option(text, { nil: undefined }) },
  { requiredKeys: [] },
);
const Section = ({ title, children }) => (title === "" ? null : h("section", null, h("h2", null, title), children));

const { node } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 5 }, value, tie("element"), tie("list"), tie("component")),
  list: fc.array(tie("node"), { maxLength: 4 }),
  element: fc.oneof(
    fc.tuple(fc.constantFrom("p", "a", "svg", "script"), attributes, tie("node")).map((parts) => h(...parts)),
    fc.tuple(fc.constantFrom("br", "img", "input", "link", "meta"), attributes).map((parts) => h(...parts)),
    text.map((__html) => h("div", { dangerouslySetInnerHTML: { __html }, class: "prose" })),
  ),
  component: fc
    .tuple(fc.constantFrom(Fragment, Section), fc.record({ title: text }), tie("node"))
    .map((parts) => h(...parts)),
}));

test("writes the same bytes as Preact's own renderer", () => {
  const property = fc.property(node, (children) => {
    const page = h("main", null, children);
    expect(markupOf(page)).toBe(renderToString(page));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("text can neither open an element nor end an attribute", () => {
  expect(markupOf(h("a", { title: '"><b>&' }, "</a><b>&lt;"))).toBe(
    '<a title="&quot;>&lt;b>&amp;">&lt;/a>&lt;b>&amp;lt;</a>',
  );
});

test("data in the shape of an element is not written", () => {
  const forged = JSON.parse(JSON.stringify({ type: "script", props: { children: "alert(1)" }, constructor: null }));
  expect(markupOf(h("p", { title: forged }, forged, { type: "script", props: {} }))).toBe("<p></p>");
});
