import fc from "fast-check";
import { compare } from "../../src/model/comparison.js";
import { appearance, excerptsAtDifference } from "../../src/text/visible-difference.js";

const LONG = "The same words. ".repeat(60);

test.each([
  ["Counts leaves.", "Counts stems.", "Counts leaves.", "Counts stems."],
  ["a b", "a\nb", "a·b", "a¶b"],
  ["leaf", "le\u200baf", "leaf", "le<U+200B>af"],
  ["leaf", "le\u0430f", "leaf", "le<U+0430>f"],
  ["caf\u00e9", "cafe\u0301", "caf<U+00E9>", "cafe<U+0301>"],
])("%j and %j are shown as %j and %j", (before, after, ...shown) => {
  expect(excerptsAtDifference(before, after, 400)).toEqual(shown);
});

test("long texts are cut around their first difference", () => {
  expect(excerptsAtDifference(`${LONG}Old.`, `${LONG}New.`, 400)).toEqual([
    expect.stringMatching(/^….{60}Old\.$/),
    expect.stringMatching(/^….{60}New\.$/),
  ]);
});

test("two texts that differ never look the same", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "\u00a0", "\u200b", "🌿", "🌱"), maxLength: 4 });
  const around = fc.constantFrom("", "x", LONG);
  const property = fc.property(around, piece, piece, around, (start, one, other, end) => {
    fc.pre(one !== other);
    const [before, after] = excerptsAtDifference(start + one + end, start + other + end, 400);
    expect(appearance(before)).not.toBe(appearance(after));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a diff spells out a line whose change cannot be seen, and no other", () => {
  const version = (text) => ({ version: "1.0.0", metadata: {}, files: [], text });
  const { diff } = compare(version("a = 1\nb = 2\nc = 3\n"), version("a = 1 \nb = 4\n    c = 3\n"));
  expect(diff.split("\n").slice(1)).toEqual(["-a·=·1", "-b = 2", "-c = 3", "+a·=·1·", "+b = 4", "+    c = 3"]);
});
