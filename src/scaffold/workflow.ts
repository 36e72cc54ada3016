export interface WorkflowOptions {
  /** The Action, as `owner/repo@ref`. */
  readonly action: string;
  /** The branch that publishes. Without it that is the default branch, whatever it comes to be called. */
  readonly branch?: string;
}

const SETUP_UV = `\
      # Before the checkout, so that the pull request does not choose uv's version.
      - uses: astral-sh/setup-uv@20cfd1bf945f4377ade1205e4dbc17946fc9a30d # v10.0.1
        with:
          enable-cache: false
          ignore-empty-workdir: true`;

/** A registry's workflow, in which each job has the least permissions that it can work with. */
export function registryWorkflow({ action, branch }: WorkflowOptions): string {
  const filter = branch === undefined ? "" : `\n    branches: [${JSON.stringify(branch)}]`;
  const publishing =
    branch === undefined ? "github.event.repository.default_branch" : `'${branch.replaceAll("'", "''")}'`;
  const mode = branch === undefined ? "" : "\n          mode: publish";
  return `name: Registry
on:
  pull_request:
  merge_group:
  push:${filter}
  workflow_dispatch:
permissions:
  contents: read
jobs:
  check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    steps:
      # uv gets the Python that a script asks for, which can be newer than the runner's.
${SETUP_UV}
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        with:
          mode: check
          compile: true
  # This job runs the pull request's scripts. Give it no secret, and no permission to write.
  trial:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
${SETUP_UV}
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        with:
          mode: check
          trial: true
  publish:
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group' && !github.event.repository.fork && github.ref_name == ${publishing}
    runs-on: ubuntu-latest
    concurrency:
      group: registry-publish
      queue: max
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.pages.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        id: registry
        with:${mode}
          signing-key: \${{ secrets.ACCESSION_SIGNING_KEY }}
          site-dir: \${{ runner.temp }}/site
      # The index commit starts no workflow, so the site is deployed from this one.
      # That goes on when a package has failed the step above, or a yank would never reach users.
      - uses: actions/upload-pages-artifact@v5
        id: upload
        if: \${{ !cancelled() && steps.registry.outputs.site != '' }}
        with:
          # A repeated run keeps its earlier artifacts, and two of one name cannot be deployed.
          name: github-pages-\${{ github.run_attempt }}
          path: \${{ steps.registry.outputs.site }}
      - uses: actions/deploy-pages@v5
        id: pages
        if: \${{ !cancelled() && steps.upload.outcome == 'success' }}
        with:
          artifact_name: github-pages-\${{ github.run_attempt }}
`;
}
