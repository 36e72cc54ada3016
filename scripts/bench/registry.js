// Seeded registries: ten versions a package, each script with about 0.9 kB of frontmatter and 6 kB of code.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const WORDS =
  "leaf root stem sample assay study protocol column value growth light water plant tissue trait measure ontology record source factor".split(
    " ",
  );

export function randomFrom(seed) {
  let state = seed + 1;
  return (below) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

/** Release `number` as a path and text. Packages alternate between Python and F#, and each version changes two cases. */
function release(number) {
  const [index, minor] = [Math.floor(number / 10), number % 10];
  const random = randomFrom(index);
  const words = (amount) => Array.from({ length: amount }, () => WORDS[random(WORDS.length)]).join(" ");
  const name = `${words(2).replace(" ", "-")}-${index}`;
  const frontmatter = `---
Name: ${name}
MajorVersion: 1
MinorVersion: ${minor}
PatchVersion: 0
Publish: true
Summary: Checks ${words(10)}.
Description: |
  Checks **${words(3)}** and ${words(14)}.
  - ${words(12)}
  - ${words(12)}
Authors:
  - FullName: Author ${index}
    Email: author${index}@example.org
    Affiliation: Example Institute
    AffiliationLink: https://example.org/institute
  - FullName: Author ${index + 1}
    Affiliation: Example Institute
Tags:
  - Name: ${words(1)}
  - Name: ${words(2)}
    TermSourceREF: PO
    TermAccessionNumber: PO:00${25000 + random(1000)}
ReleaseNotes: |
  - Version ${minor} changes ${words(12)}.
---`;
  const python = index % 2 === 0;
  const cases = Array.from({ length: 28 }, (_, at) => {
    const [subject, limit, remark] = [words(1), random(100) + (at % 14 < minor ? 1 : 0), words(7)];
    return python
      ? `def check_${subject}_${at}(arc):\n    # ${remark}\n    found = [row for row in arc.rows("${subject}") if row.size > ${limit}]\n    return f"{len(found)} ${words(4)}" if found else None\n`
      : `let check_${subject}_${at} (arc: Arc) =\n    // ${remark}\n    let found = arc.Rows "${subject}" |> List.filter (fun row -> row.Size > ${limit})\n    if found.IsEmpty then None else Some "${words(2)}"\n`;
  }).join("\n");
  const text = python
    ? `PACKAGE_METADATA = """\n${frontmatter}\n"""\n\n# /// script\n# dependencies = ["example==1.0"]\n# ///\n\n${cases}`
    : `let [<Literal>]PACKAGE_METADATA = """(*\n${frontmatter}\n*)"""\n\n#r "nuget: Example, 1.0.0"\n\n${cases}`;
  return { path: `staging-area/${name}/${name}@1.${minor}.0.${python ? "py" : "fsx"}`, text };
}

/** Stages the releases numbered `from` up to, but not including, `to`. */
export function stage(root, from, to) {
  for (let number = from; number < to; number++) {
    const { path, text } = release(number);
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
