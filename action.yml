name: accession
description: Check packages in pull requests, and publish them to a registry that is only a git repository.
branding:
  icon: archive
  color: green
inputs:
  mode:
    description: "`auto` publishes on a push or manual run on the default branch of a repository that is not a fork, and checks otherwise. `check` never publishes. `publish` publishes from whichever branch the run is on. `run` validates the ARC that the workflow runs in, with the packages that it lists."
    default: auto
  path:
    description: "The registry's root, or with `mode: run` the ARC's, relative to the workspace."
    default: .
  files:
    description: Globs, one a line and relative to the registry's root, that narrow a check. Publishing always reads everything.
    default: ""
  strict:
    description: Fail on warnings too.
    default: "false"
  on-error:
    description: "`stop` publishes no release while a staged package has an error. `hold` keeps back only that package. The step fails either way. The default is the setting in `accession.yml`, or else `stop`."
    default: ""
  compile:
    description: Also have Python and F# check unpublished scripts, without running them. A run that publishes never does.
    default: "false"
  trial:
    description: Also run unpublished scripts on the ARCs under `trial-arcs`, or on an example ARC, and on each staged ARC the released scripts that it lists. This executes a pull request's code, so give it a read-only job without secrets. A run that publishes never does.
    default: "false"
  dry-run:
    description: Show what would be published, and commit nothing.
    default: "false"
  comment:
    description: "Keep one comment with the report on the pull request. Needs `pull-requests: write`; without it the check goes on."
    default: "false"
  token:
    description: The token for fetching, pushing and commenting. A GitHub App's can push to a protected branch.
    default: ${{ github.token }}
  signing-key:
    description: The private key from `accession keygen`, given as a secret. Needed to publish where `accession.yml` lists `keys`.
    default: ""
  index-branch:
    description: A branch of its own for `index/`. Prefer the setting in `accession.yml`, which every command follows. A name that contradicts it is refused.
    default: ""
  site-dir:
    description: A folder, relative to the workspace, to build the website into after publishing. A check builds none.
    default: ""
  registry:
    description: "For `mode: run`, the registry's URL, or its folder relative to the workspace. The default is the one that the ARC's lockfile names."
    default: ""
  as-published:
    description: "For `mode: run`, resolve a Python release's indirect dependencies as of its date."
    default: "false"
  timeout:
    description: "For `mode: run`, how many seconds each package may run."
    default: "600"
outputs:
  status:
    description: "`pass`, `warn` or `fail`."
  revision:
    description: The number of the index's newest revision after the run; 0 if it has none.
  published:
    description: The releases that this run published, as a JSON list of `name` and `version`.
  report:
    description: The path of the full report, as JSON.
  site:
    description: The folder that the website was built into; empty if none was built. It can be set although the step failed, so that a yank or a removal is deployed.
  results:
    description: "For `mode: run`, the folder that holds each package's result files, in `<name>@<version>/`. It is also set when validation fails, and is empty if no package ran."
runs:
  using: node24
  main: dist/action.js
