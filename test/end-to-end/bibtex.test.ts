import { execFileSync } from "node:child_process";
import { cite } from "../support/citing.js";
import { folder, read } from "../support/folders.js";
import { describeWith, onPath } from "../support/tools.js";

const BIBTEX = onPath("bibtex");

/** A style that prints how BibTeX split each name, as given|particle|family|suffix, and then the year and title. */
const STYLE = `ENTRY { author title year } {} {}
INTEGERS { at }
FUNCTION {dataset} {
  #0 'at :=
  { author num.names$ at > }
  { at #1 + 'at :=  author at "{ff{ }}|{vv{ }}|{ll{ }}|{jj{ }}" format.name$ write$ newline$ }
  while$
  year write$ newline$ title write$ newline$
}
READ
ITERATE {call.type$}
`;

function byBibtex(metadata) {
  const cwd = folder({
    "paper.aux": "\\citation{leaf_1.0.0}\n\\bibstyle{parts}\n\\bibdata{cited}\n",
    "parts.bst": STYLE,
    "cited.bib": cite("bibtex", metadata),
  });
  const log = execFileSync(BIBTEX, ["-terse", "paper"], {
    cwd,
    env: { ...process.env, BSTINPUTS: ".", BIBINPUTS: "." },
  });
  expect(log.toString()).toBe("");
  return read(cwd, "paper.bbl").trimEnd().split("\n");
}

describeWith("BibTeX", BIBTEX)("BibTeX", () => {
  test.each([
    [{ FullName: "Example B. Author Jr." }, "Example B.||Author|Jr."],
    [{ FullName: "Example van der Author" }, "Example|van der|Author|"],
    [{ FullName: "Smith JA" }, "J. A.||Smith|"],
    [{ FullName: "山田 太郎" }, "太郎||山田|"],
    [{ FullName: "Example Second Author", FamilyName: "Second Author" }, "Example||Second Author|"],
    [{ FullName: "Example And", FamilyName: "And" }, "Example||{And}|"],
    [{ FullName: "Leaves, Roots and Stems", Organization: true }, "||{Leaves, Roots and Stems}|"],
  ])("splits %j as %s", (author, parts) => {
    const lines = byBibtex({ Authors: [author, { FullName: "Last Author" }], Issued: "2019-05" });
    expect(lines).toEqual([parts, "Last||Author|", "2019", "{leaf}"]);
  });

  test("reads a title with special characters to its end, and a cut list of authors", () => {
    const Authors = Array.from({ length: 101 }, () => ({ FullName: "Example Author" }));
    const lines = byBibtex({ Authors, Title: "}, @a 5% {" });
    expect(lines.slice(100)).toEqual(["||others|", "2026", "{{\\textbraceright}, @a 5\\% {\\textbraceleft}}"]);
  });
});
