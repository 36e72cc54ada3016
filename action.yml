name: accession
description: Check packages in pull requests, and publish them to a registry that is only a git repository.
branding:
  icon: archive
  color: green
inputs:
  mode:
    description: "`auto` publishes on a push or manual run on the default branch of a repository that is not a fork, and checks otherwise. `check` never publishes. `publish` publishes from whichever branch the run is on."
    default: auto
  path:
    description: The registry's root, relative to the workspace.
    default: .
  files:
    description: Globs, one a line and relative to the registry's root, that narrow a check. Publishing always reads everything.
    default: ""
  strict:
    description: Fail on warnings too.
    default: "false"
  dry-run:
    description: Show what would be published, and commit nothing.
    default: "false"
  token:
    description: The token for fetching and pushing.
    default: ${{ github.token }}
outputs:
  status:
    description: "`pass`, `warn` or `fail`."
  revision:
    description: The number of the index's newest revision after the run; 0 if it has none.
  published:
    description: The releases that this run published, as a JSON list of `name` and `version`.
  report:
    description: The path of the full report, as JSON.
runs:
  using: node24
  main: dist/action.js
