export interface WorkflowOptions {
  /** The Action, as `owner/repo@ref`. */
  readonly action: string;
  /** The default branch. */
  readonly branch: string;
}

/** A registry's workflow, in which each job has the least permissions that it can work with. */
export function registryWorkflow({ action, branch }: WorkflowOptions): string {
  return `name: Registry
on:
  pull_request:
  merge_group:
  push:
    branches: [${JSON.stringify(branch)}]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    steps:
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
      # Before the checkout, so that the pull request does not choose uv's version.
      - uses: astral-sh/setup-uv@20cfd1bf945f4377ade1205e4dbc17946fc9a30d # v10.0.1
        with:
          enable-cache: false
          ignore-empty-workdir: true
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        with:
          mode: check
          trial: true
  publish:
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group' && !github.event.repository.fork && github.ref_name == github.event.repository.default_branch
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
        with:
          signing-key: \${{ secrets.ACCESSION_SIGNING_KEY }}
          site-dir: \${{ runner.temp }}/site
      # The index commit starts no workflow, so the site is deployed from this one.
      - uses: actions/upload-pages-artifact@v5
        with:
          path: \${{ runner.temp }}/site
      - uses: actions/deploy-pages@v5
        id: pages
`;
}
