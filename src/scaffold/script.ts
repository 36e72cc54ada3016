import type { ReleaseId } from "../model/release.js";
import { versionFields } from "../model/version.js";
import { TEMPLATE_LANGUAGES, type ScriptTemplate } from "./script-template.js";
import { ARCEXPECT } from "./templates/arcexpect.js";
import { FSHARP } from "./templates/fsharp.js";
import { PYTHON } from "./templates/python.js";

const CODE: Readonly<Record<ScriptTemplate, string>> = { Python: PYTHON, FSharp: FSHARP, arcexpect: ARCEXPECT };

/** A name as a YAML value. One that other parsers would take for a number or a boolean is quoted. */
function yamlName(name: string): string {
  return /^(\d.*|null|true|false|yes|no|on|off|y|n)$/i.test(name) ? `"${name}"` : name;
}

function frontmatter({ name, version }: ReleaseId): string {
  const { MajorVersion, MinorVersion, PatchVersion } = versionFields(version);
  return `---
Name: ${yamlName(name)}
MajorVersion: ${MajorVersion}
MinorVersion: ${MinorVersion}
PatchVersion: ${PatchVersion}
Summary: Say in one sentence what this package checks.
Description: Say here what an ARC needs in order to pass.
Publish: false
---`;
}

/** Comments for the author. They go below the frontmatter, because AVPR's parser refuses comments inside it. */
function advice(comment: string): string {
  return `
${comment} Set Publish to true when the package is ready. After that, this file can never change.
${comment} The frontmatter takes no comments. Copy more fields, such as these, between its two --- lines:
${comment}
${comment} Authors:
${comment}   - FullName: Your Name
${comment}     Email: you@example.org
${comment} Tags:
${comment}   - Name: your-topic
`;
}

/** A script that passes `check --strict` and `run` as it is. */
export function newScript(id: ReleaseId, template: ScriptTemplate): string {
  return TEMPLATE_LANGUAGES[template] === "Python"
    ? `PACKAGE_METADATA = """\n${frontmatter(id)}\n"""\n${advice("#")}${CODE[template]}`
    : `let [<Literal>]PACKAGE_METADATA = """(*\n${frontmatter(id)}\n*)"""\n${advice("//")}${CODE[template]}`;
}
