name: Test
on:
  pull_request:
  merge_group:
  workflow_call:
  push:
    branches: [main]
permissions:
  contents: read
# A pull request's newer run replaces its older one. No other run is ever cancelled, since the next may test nothing.
concurrency:
  group: test-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true
env:
  # A pull request is checked out as a merge, whose first parent can be newer than the event's base.
  BASE: ${{ github.event_name == 'pull_request' && 'HEAD^1' || github.event.merge_group.base_sha || github.event.before }}
# A package's submission skips steps. With `paths:`, or a skipped matrix, a required check would stay pending.
jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - id: change
        run: echo "submission=$(bash .ci/is-submission "$BASE")" >> "$GITHUB_OUTPUT"
      # The tests ask this of every staged package, so a warning would otherwise fail the next change to the code.
      - if: steps.change.outputs.submission == 'true'
        run: node dist/cli.js check --strict
      - if: steps.change.outputs.submission != 'true'
        uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - if: steps.change.outputs.submission != 'true'
        uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - if: steps.change.outputs.submission != 'true'
        run: bash .ci/run
  portability:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - id: change
        shell: bash
        run: echo "submission=$(bash .ci/is-submission "$BASE")" >> "$GITHUB_OUTPUT"
      - if: steps.change.outputs.submission != 'true'
        uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - if: steps.change.outputs.submission != 'true'
        run: npm install-ci-test
