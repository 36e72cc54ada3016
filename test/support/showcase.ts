import { EVERY_FIELD, pathOf, script, staged } from "./scripts.js";

export const HOSTILE = `<img src=x onerror=alert(1)></script><script>alert(1)</script> [a](javascript:alert(1)) ![b](https://example.org/b.png) "&]]>\u0001`;
const quoted = JSON.stringify(HOSTILE);

/** A registry with a package in every state, and one that tries to inject markup through every field. */
export const SHOWCASE = {
  "accession.yml":
    'title: Plant packages\nrepository: https://example.org/lab/registry\nyanked: { "leaf@2.0.0": Miscounts. }\ndeprecated: { stem: Use leaf. }',
  ...staged("leaf@1.0.0", { code: "def count():\n    return 1\n" }),
  ...staged("leaf@1.10.0", { extra: EVERY_FIELD, code: "def count():\n    return 2\n" }),
  ...staged("leaf@2.0.0"),
  ...staged("leaf@3.0.0-rc.1+b"),
  ...staged("leaf@4.0.0", { publish: false }),
  ...staged("stem@1.0.0", { extension: "fsx", code: "let a = 1\n" }),
  ...staged("sprout@0.1.0-alpha"),
  [pathOf("photosynthesis@0.1.0")]: script("photosynthesis@0.1.0", { publish: false }).replaceAll("\n", "\r\n"),
  [pathOf("thorn@1.0.0")]: script("thorn@1.0.0", {
    code: `# ${HOSTILE}\n`,
    extra: `Authors: [{ FullName: ${quoted}, Affiliation: ${quoted} }]
Tags: [{ Name: ${quoted}, TermAccessionNumber: "javascript:alert(1)" }]
ReleaseNotes: "# Head\\n\\n| a |\\n|:-:|\\n| [b](elsewhere) **bold** |"
Inputs: [{ id: ${quoted}, type: int, doc: ${quoted}, inputBinding: { prefix: "<b>" } }]`,
  }).replace(/(Summary|Description): .*/g, (_, key) => `${key}: ${quoted}`),
};
