import{basename as e,join as t}from"node:path";import{C as n,M as r}from"./gate.js";import{dn as i,q as a,t as o,yn as s}from"./ground.js";function c({action:e,branch:t}){return`name: Registry
on:
  pull_request:
  merge_group:
  push:
    branches: [${JSON.stringify(t)}]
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
      - uses: ${e}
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
      - uses: ${e}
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
      - uses: ${e}
        with:
          signing-key: \${{ secrets.ACCESSION_SIGNING_KEY }}
          site-dir: \${{ runner.temp }}/site
      # The index commit starts no workflow, so the site is deployed from this one.
      - uses: actions/upload-pages-artifact@v5
        with:
          path: \${{ runner.temp }}/site
      - uses: actions/deploy-pages@v5
        id: pages
`}function l(e,t,n){return{"accession.yml":`title: ${JSON.stringify(t)}
rules:
  placeholder: error
  # unpinned-dependency: error

# Every setting is optional. Others that you may want:
# url: https://example.github.io/registry
# owners: { my-package: [octocat] }
# yanked: { "my-package@1.0.0": Rejects valid data. }
# deprecated: { my-package: Use other-package. }
`,[`${e}/README.md`]:`# Staging area

To submit a validation script, add it here as \`<name>/<name>@<version>.py\` or \`.fsx\` and open a pull request.

It is published when it is merged with \`Publish: true\`. After that it can never change, so submit a correction as a
new version.
`,[`${e}/.gitattributes`]:`# A data package is published byte for byte, so git must not convert or filter its files.
* -text -filter -ident -working-tree-encoding
`,".github/workflows/registry.yml":c(n)}}function u(e){return[`On GitHub, under Settings > Pages, set Source to "GitHub Actions".`,`Commit these files and push them.`,`Settings > Rules: for ${e}, block force pushes and deletion.`,'To require pull requests and the "check" job there too, first give every job `index-branch: registry-index`, or the publish job an App\'s `token`: the default token cannot push past such a rule.',`Have maintainers review changes to .github/ and accession.yml, for instance through a CODEOWNERS file.`]}async function d(c,d){let{root:f}=c,{action:p}=d;if(!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(p))throw new s(`--action is ${i(p)}; expected owner/repo@ref.`,"Write it as in `--action my-org/accession@v1`.");let m=await n(new a(f)),h=await r(c),g=d.branch??await h?.defaultBranch()??`main`,_=Object.entries(l(m,e(f),{action:p,branch:g})).map(([e,n])=>({path:e,created:o(t(f,e),n)})),v=[];return m===`StagingArea`&&v.push("Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`."),h?.prefix&&v.push(`Move .github/ to the top of the repository, and give the Action \`path: ${h.prefix}\`.`),{files:_,steps:[...v,...u(g)]}}export{d as initRegistry};