export const WRAPPERS = {
  "F# comment": { open: "(*", close: "*)", extension: "fsx" },
  "F# binding": { open: 'let [<Literal>]PACKAGE_METADATA = """(*', close: '*)"""', extension: "fsx" },
  "Python string": { open: '"""', close: '"""', extension: "py" },
  "Python binding": { open: 'PACKAGE_METADATA = """', close: '"""', extension: "py" },
};

/** Lines 3 to 9 of a script: Name, the three numbers, Summary, Description and Publish. */
export function fields(id = "leaf@1.0.0", publish = true) {
  const [, name, major, minor, patch, prerelease, build] = /^(.*)@(\d+)\.(\d+)\.(\d+)(?:-([^+]+))?(?:\+(.+))?$/.exec(
    id,
  );
  return [
    `Name: ${name}`,
    `MajorVersion: ${major}`,
    `MinorVersion: ${minor}`,
    `PatchVersion: ${patch}`,
    "Summary: Checks leaves.",
    "Description: Counts the leaves of each sample.",
    `Publish: ${publish}`,
    ...(prerelease ? [`PreReleaseVersionSuffix: ${prerelease}`] : []),
    ...(build ? [`BuildMetadataVersionSuffix: ${build}`] : []),
  ].join("\n");
}

export function wrap(yaml, code = "", wrapper = "Python binding") {
  const { open, close } = WRAPPERS[wrapper];
  return `${open}\n---\n${yaml}\n---\n${close}\n${code}`;
}

export function script(id = "leaf@1.0.0", { publish = true, extra = "", code = "print(1)\n", extension = "py" } = {}) {
  return wrap(
    [fields(id, publish), extra].filter(Boolean).join("\n"),
    code,
    extension === "py" ? "Python binding" : "F# binding",
  );
}

export function pathOf(id, extension = "py") {
  return `staging-area/${id.split("@")[0]}/${id}.${extension}`;
}

/** A script as an entry for `write`. */
export function staged(id, options = {}) {
  return { [pathOf(id, options.extension)]: script(id, options) };
}

export const SCHEMA_LINE =
  "$schema: https://avpr.nfdi4plants.org/schemas/v1/validation-package-frontmatter.schema.json";

export const EVERY_FIELD = `Authors:
  - FullName: Example Author
    Email: author@example.org
    Affiliation: Example Institute
    AffiliationLink: http://example.org/institute
Tags:
  - Name: plants
  - Name: leaf
    TermSourceREF: PO
    TermAccessionNumber: PO:0025034
ReleaseNotes: |
  - First
  - Second
CQCHookEndpoint: https://hooks.example.org/cqc
Inputs:
  - id: fewest
    type: int?
    label: Fewest leaves
    doc: Samples with fewer fail.
    inputBinding:
      prefix: --fewest
      position: 2
${SCHEMA_LINE}`;

/** Python that keeps the contract, with one critical case that passes if `passes` is true. */
export const validating = (passes = "True", out = "sys.argv[4]") => `import json, os, pathlib, sys
ok = bool(${passes})
name, version = pathlib.Path(__file__).stem.split("@")
none = dict(HasFailures=False, Total=0, Passed=0, Failed=0, Errored=0)
one = dict(none, HasFailures=not ok, Total=1, Passed=int(ok), Failed=int(not ok))
package = dict(Name=name, Version=version, Summary="", Description="")
out = pathlib.Path(${out}, ".arc-validate-results", f"{name}@{version}")
out.mkdir(parents=True)
(out / "validation_summary.json").write_text(json.dumps(dict(Critical=one, NonCritical=none, ValidationPackage=package)))
(out / "validation_report.xml").write_text(f"<testsuite><testcase>{'' if ok else '<failure/>'}</testcase></testsuite>")
(out / "badge.svg").write_text("<svg/>")
`;
