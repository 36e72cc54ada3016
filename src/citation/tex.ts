/** A user's text in TeX, using only what LaTeX has without any package. */

/** BibTeX counts even a brace that has a backslash before it, so braces are written as commands. */
const COMMANDS = pairs(
  '\\ textbackslash { textbraceleft } textbraceright ~ textasciitilde ^ textasciicircum < textless > textgreater | textbar " textquotedbl ` textasciigrave',
);

/** pdfLaTeX stops at these. Greek letters that look like Latin ones have no command. */
const MATH = pairs(
  String.raw`α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda μ \mu
  ν \nu ξ \xi ο o π \pi ρ \rho ς \varsigma σ \sigma τ \tau υ \upsilon φ \varphi χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta
  Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P
  Τ T Χ X ∆ \Delta − - ≤ \leq ≥ \geq ≈ \approx ∼ \sim ∞ \infty ′ '`,
);
const SYMBOL = /[Α-ΡΣ-Ωα-ω∆−≤≥≈∼∞′]/g;
/** A text in Greek needs a Greek font, and would be spoilt by setting it as mathematics. Its words have accents. */
const GREEK_WORD = /[ΆΈ-ΐΪ-ΰϊ-ώἀ-ῼ]|\p{sc=Greek}{4}/u;
const SUBSCRIPT = /[₀-₎]+/g;
const SUPERSCRIPT = /[⁰¹²³⁴-⁾]*[⁰⁴-⁾][¹²³]*/g;

/** Most texts have none of these, and are TeX as they stand. */
const MAY_NEED_TEX = /[^A-Za-z\d .,:/()-]|--/;

/** Without œ, which Zotero would read back as "øe". */
const LETTERS = pairs("ß ss æ ae Æ AE ø o Ø O ł l Ł L ı i");
/** By combining mark. */
const ACCENTS = pairs(
  "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0327 c",
);

function pairs(text: string): ReadonlyMap<string, string> {
  return new Map(Array.from(text.matchAll(/(\S+)\s+(\S+)/g), ([, key = "", value = ""]) => [key, value]));
}

export function asTex(text: string): string {
  if (!MAY_NEED_TEX.test(text)) return text;
  const composed = text.normalize();
  const isGreek = GREEK_WORD.test(composed);
  const asMath = (symbol: string): string => (isGreek ? symbol : `$${MATH.get(symbol) ?? ""}$`);
  const inLine = (script: string): string => script.normalize("NFKD").replaceAll("−", "-");
  return composed
    .replace(/[\\{}~^<>|"`&%$#_]/g, escaped)
    .replace(/([-'])(?=\1)/g, "$1{}")
    .replace(SYMBOL, asMath)
    .replace(SUBSCRIPT, (script) => `$_{${inLine(script)}}$`)
    .replace(SUPERSCRIPT, (script) => `$^{${inLine(script)}}$`);
}

function escaped(special: string): string {
  const command = COMMANDS.get(special);
  return command === undefined ? `\\${special}` : `{\\${command}}`;
}

/** BibTeX takes a letter to be one byte or one command in braces, when it sorts a name and when it shortens it. */
export function withLetterCommands(tex: string): string {
  return tex.replace(/\P{ASCII}/gu, (letter) => {
    const command = LETTERS.get(letter);
    if (command !== undefined) return `{\\${command}}`;
    const [, base = "", mark = ""] = /^([A-Za-z])(\p{M})$/u.exec(letter.normalize("NFD")) ?? [];
    const accent = ACCENTS.get(mark);
    if (accent === undefined) return letter;
    return `{\\${accent}${/[a-z]/i.test(accent) ? " " : ""}${base}}`;
  });
}
