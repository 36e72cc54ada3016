import { registryWorkflow, type WorkflowOptions } from "./workflow.js";

/** The files of a new registry, by path. */
export function registryFiles(staging: string, title: string, workflow: WorkflowOptions): Record<string, string> {
  return {
    "accession.yml": `title: ${JSON.stringify(title)}
# A package with an error is held back, and the others are published.
on-error: hold
rules:
  placeholder: error
  # unpinned-dependency: error

# Every setting is optional. Others that you may want:
# url: https://example.github.io/registry
# links: { Imprint: https://example.org/imprint }
# required: [Authors]
# owners: { my-package: [octocat] }
# yanked: { "my-package@1.0.0": Rejects valid data. }
# removed: { "my-package@1.0.1": Held personal data. } # deletes its files, for good
# deprecated: { my-package: Use other-package. }
`,
    [`${staging}/README.md`]: `# Staging area

To submit a validation script, add it here as \`<name>/<name>@<version>.py\` or \`.fsx\` and open a pull request.

It is published when it is merged with \`Publish: true\`. After that it can never change, so submit a correction as a
new version.
`,
    [`${staging}/.gitattributes`]:
      "# A data package is published byte for byte, so git must not convert or filter its files.\n* -text -filter -ident -working-tree-encoding\n",
    ".github/workflows/registry.yml": registryWorkflow(workflow),
  };
}

export function setupSteps(branch = "the default branch"): string[] {
  return [
    'On GitHub, under Settings > Pages, set Source to "GitHub Actions".',
    "Commit these files and push them.",
    `Settings > Rules: for ${branch}, block force pushes and deletion.`,
    'Before you require pull requests there, read "Protected branches" in the manual: that rule stops publishing.',
    "Have maintainers review changes to .github/ and accession.yml, for instance through a CODEOWNERS file.",
  ];
}
