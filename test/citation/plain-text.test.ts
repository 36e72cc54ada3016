import fc from "fast-check";
import { plainText } from "../../src/citation/plain-text.js";
import { asTex } from "../../src/citation/tex.js";

const ascii = fc.integer({ min: 0, max: 127 }).map((code) => String.fromCharCode(code));
const piece = fc.oneof(ascii, fc.constantFrom(" ", "\n", "\t", "-", "a", "b.org", "MailTo:"));
const texts = fc.string({ unit: piece, maxLength: 6 });

// A letter beyond ASCII keeps a text from being passed over.
test.each([
  ["plainText", (text) => plainText(text, 100)],
  ["asTex", asTex],
])("%s passes over only texts that it would not change", (_, clean) => {
  const property = fc.property(texts, (text) => {
    expect(`é ${clean(text)}`.trimEnd()).toBe(clean(`é ${text}`).trimEnd());
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
