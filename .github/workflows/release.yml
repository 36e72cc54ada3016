name: Release
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
permissions:
  contents: read
jobs:
  test:
    uses: $/.github/workflows/test.yml
  major-tag:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 5
    concurrency: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Move the major tag to its highest release
        env:
          TOKEN: ${{ github.token }}
        run: |
          test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME"
          major="${GITHUB_REF_NAME%%.*}"
          highest=$(git tag --list "$major.*" --sort=-version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | head -n 1)
          credentials=$(printf 'x-access-token:%s' "$TOKEN" | base64 | tr -d '\n')
          export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=http.extraheader GIT_CONFIG_VALUE_0="AUTHORIZATION: basic $credentials"
          # GitHub refuses this token a tag whose workflow files differ from those of every branch.
          if [ "$highest" = "$GITHUB_REF_NAME" ] && ! GIT_TERMINAL_PROMPT=0 git push --force origin "$GITHUB_SHA:refs/tags/$major"; then
            echo "::error::$GITHUB_REF_NAME passed its tests, but $major could not be moved. Run this in your own clone: git push --force origin $GITHUB_SHA:refs/tags/$major"
            exit 1
          fi
