export type Level = "error" | "warning" | "notice";

/** A rule that findings can name, with the explanation that `accession rules` prints. */
export interface Rule {
  readonly id: string;
  readonly level: Level;
  /** Set where the index's safety rests on the rule, so that no registry may change its level. */
  readonly fixed?: true;
  readonly checks: string;
  readonly why: string;
  readonly fix: string;
}

/** The rules for faults found while reading a file. Each format's reader reports them, so they have no check here. */
export const READING_RULES = {
  layout: {
    level: "error",
    fixed: true,
    checks:
      "Each package is a file or folder named `<name>@<version>` inside a folder named `<name>`, and is no symbolic link or submodule.",
    why: "The path is the package's identity. A link would publish whatever it points at.",
    fix: "Move or rename the file as the finding says.",
  },
  encoding: {
    level: "error",
    fixed: true,
    checks: "Text is UTF-8 or UTF-16.",
    why: "Other encodings cannot be told apart, so letters such as ü would be published wrongly.",
    fix: "Save the file again as UTF-8.",
  },
  frontmatter: {
    level: "error",
    fixed: true,
    checks: "A script starts with YAML between `---` lines, in one of the four wrappers, and the YAML parses.",
    why: "The registry, and often the script itself, read the metadata from there.",
    fix: "Mend the line that the finding shows.",
  },
  schema: {
    level: "error",
    fixed: true,
    checks: "Required fields are present, and each field has the right type and form.",
    why: "Clients rely on these fields, and a published record cannot be corrected.",
    fix: "Give the field the value that the finding describes.",
  },
  "unknown-field": {
    level: "warning",
    checks:
      "Every field is one that the format or the registry's policy knows. A near miss of a known field is always an error, and so is any unknown field under `$schema`.",
    why: "A misspelt field is silently ignored by everything that reads it.",
    fix: "Correct the spelling or remove the field. Other unknown fields are kept in the release record.",
  },
  "loose-form": {
    level: "warning",
    checks:
      "Frontmatter is written in a form that AVPR's parsers read as this registry does. A looser form is an error in a script that hands its frontmatter to a parser that minds it, and a notice if it matters only to tools that parse the whole file. In other YAML files, keys have the right case, tags and authors have their `Name` or `FullName` key, and release notes are text.",
    why: "The registry reads these forms as they were meant, but most scripts have AVPR's stricter parser read their own frontmatter, and cannot start if it fails.",
    fix: "Write the form that the finding shows, or run `accession check --fix`.",
  },
  "name-mismatch": {
    level: "error",
    checks: "The name inside a package agrees with its file or folder name.",
    why: "Otherwise it is published under a name that reviewers did not see.",
    fix: "Change one of the two. Where a registry lowers this rule, a script is published under the name in its frontmatter, unless another folder holds that name.",
  },
  "version-mismatch": {
    level: "error",
    fixed: true,
    checks: "The version inside a package agrees with its file or folder name.",
    why: "Users ask for one version, and results are filed under the other.",
    fix: "Change one of the two.",
  },
  "not-self-contained": {
    level: "error",
    checks: "A script loads no local file, and uv can find and read its PEP 723 block.",
    why: "Users download the one file and nothing else, and uv installs nothing for a block that it ignores or refuses.",
    fix: "Paste the code into the script, or depend on a NuGet or PyPI package. `accession check --fix` mends a block's spacing.",
  },
  "unpinned-dependency": {
    level: "warning",
    checks: "Each NuGet or PyPI dependency names one exact version.",
    why: "A published script cannot be mended when a dependency changes under it.",
    fix: 'Write `#r "nuget: Name, 1.2.3"` or `"name==1.2.3"`.',
  },
  "undeclared-dependency": {
    level: "warning",
    checks:
      "With `--compile`, each module that a Python script imports is in the standard library, or plausibly comes with a declared dependency. Imports under an `if`, or a `try` that catches their failure, are left alone.",
    why: "Users get only what the script declares, whatever is installed on its author's machine.",
    fix: "Add the package to `dependencies` in the script's `# /// script` block.",
  },
  integrity: {
    level: "error",
    fixed: true,
    checks:
      "The revisions form an unbroken chain, stored files have their recorded hashes, and derived files equal a rebuild.",
    why: "A release that was lost or rewritten must not go unnoticed.",
    fix: "Restore revisions and stored files from git history. `accession publish` rebuilds derived files, and puts back a missing stored file whose bytes are still staged.",
  },
  limit: {
    level: "error",
    fixed: true,
    checks:
      "A script is at most 5 MB and YAML at most 256 kB, with aliases that add no more than that again. YAML that lists remote files is at most 5 MB. YAML and JSON nest at most 64 deep. A data file is at most 50 MB, and a data package 10,000 files or 500 MB. What the index records of one release is at most 5 MB.",
    why: "A git repository keeps every byte for ever, and a check must end.",
    fix: "Make it smaller, or keep large data elsewhere and list it under `RemoteFiles`.",
  },
  configuration: {
    level: "error",
    fixed: true,
    checks:
      "`accession.yml`, what it extends and its schemas can be used, and what it yanks or deprecates exists. A remote policy that came from the cache or went unfetched is a warning, as is a loose form such as a value that a `#` cuts short.",
    why: "Once merged, a broken configuration stops every check and all publishing.",
    fix: "Mend the line that the finding shows.",
  },
  syntax: {
    level: "error",
    fixed: true,
    checks: "A manifest or data file is well-formed JSON, YAML, XML, CSV or xlsx, with no repeated key.",
    why: "Programs cannot read it otherwise, or read it differently from each other.",
    fix: "Mend the line that the finding shows.",
  },
  compile: {
    level: "error",
    checks:
      "With `--compile`, a script that is otherwise valid and not yet published passes Python's parser or F#'s type checker. What could not be checked is a warning. Even without it, the frontmatter must not break the string or comment that holds it.",
    why: "A script that cannot start would be published for good.",
    fix: "Mend the line that the finding shows, or install the toolchain that it names.",
  },
  "unresolved-dependency": {
    level: "error",
    fixed: true,
    checks:
      "Under `accession run`, uv or NuGet can provide what the script depends on. In a trial, a Python script asks for no package or version that does not exist, and for none that contradict each other.",
    why: "Otherwise the script never starts.",
    fix: "Check the connection and each dependency's name and version. For a Python release, try `--as-published`.",
  },
  result: {
    level: "error",
    fixed: true,
    checks:
      "Under `accession run` and `check --trial`, a script exits with 0 and writes its three result files, and its summary is valid, names the package and agrees with its JUnit report.",
    why: "Pipelines and badges rely on those files.",
    fix: "Compare the script with one from `accession new`.",
  },
  "arc-validation": {
    level: "warning",
    checks:
      "In a trial, a staged ARC has a valid list of validation packages, and fails no critical case of the released scripts that it lists.",
    why: "The ARC says that it meets those packages, and once published it cannot be mended.",
    fix: "Mend what the cases name. `accession run` in a copy of the ARC shows them all.",
  },
  "stricter-patch": {
    level: "warning",
    checks: "In a trial, a patch version fails no ARC that the release before it passes.",
    why: "An ARC that follows `latest_patch` gets the new version without asking for it.",
    fix: "Raise the minor or major version instead, or mend the case.",
  },
  "unsafe-file": {
    level: "error",
    fixed: true,
    checks:
      "A data package has no private key, no Git LFS pointer in place of data, no path that Windows cannot check out, and no two paths that differ only by case or Unicode form.",
    why: "A published file can never be taken back, and must unpack the same everywhere.",
    fix: "Remove or rename the file. Treat a key that was ever pushed as stolen.",
  },
  "missing-file": {
    level: "error",
    checks: "The files that a format requires, and those that a manifest names, are in the package.",
    why: "A published package cannot be completed later.",
    fix: "Add the file, or correct its path in the manifest.",
  },
  "hash-mismatch": {
    level: "error",
    checks: "A hash in a manifest is that of the file it describes.",
    why: "Otherwise the data is not what the manifest says it is.",
    fix: "Put back the right file, or write the hash that the finding gives.",
  },
  content: {
    level: "error",
    checks:
      "A data package's files meet its format's rules and agree with its manifest: columns, types, rows and references.",
    why: "Tools that trust the manifest would fail or misread the data.",
    fix: "Change the data or the manifest, as the finding says.",
  },
  unchecked: {
    level: "notice",
    checks: "Says what a check could not cover, for instance because it would need the network.",
    why: "A pass must not suggest more than was checked.",
    fix: "A notice needs no change. For a warning, follow its hint.",
  },
  "sensitive-data": {
    level: "error",
    fixed: true,
    checks:
      "Data that its own metadata marks as not public does not have `Publish: true`. While it is unpublished this is a warning, and its files stay out of the website.",
    why: "Publishing cannot be undone.",
    fix: "Set `Publish: false`, and keep such data out of any public repository.",
  },
  bug: {
    level: "error",
    fixed: true,
    checks:
      "No package makes accession itself fail. For one that is already published this is a notice, or a warning in a change that touches it. A comparison that fails is a warning.",
    why: "A package that could not be checked must not be published, and must not keep the others from being checked.",
    fix: "Report the finding to accession's maintainers. Until it is mended, `on-error: hold` publishes the other packages.",
  },
} as const satisfies Record<string, Omit<Rule, "id">>;

export type ReadingRuleId = keyof typeof READING_RULES;
