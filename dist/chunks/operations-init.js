import{basename as e,join as t}from"node:path";import{J as n,yt as r}from"./gate.js";import{Dr as i,Ir as a,Tt as o,at as s}from"./ground.js";const c=`      # Before the checkout, so that the pull request does not choose uv's version.
      - uses: astral-sh/setup-uv@20cfd1bf945f4377ade1205e4dbc17946fc9a30d # v10.0.1
        with:
          enable-cache: false
          ignore-empty-workdir: true`;function l({action:e,branch:t}){let n=t===void 0?``:`\n    branches: [${JSON.stringify(t)}]`,r=t===void 0?`github.event.repository.default_branch`:`'${t.replaceAll(`'`,`''`)}'`;return`name: Registry
on:
  pull_request:
  merge_group:
  push:${n}
  workflow_dispatch:
permissions:
  contents: read
jobs:
  check:
    if: github.event_name == 'pull_request' || github.event_name == 'merge_group'
    runs-on: ubuntu-latest
    steps:
      # uv gets the Python that a script asks for, which can be newer than the runner's.
${c}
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
${c}
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${e}
        with:
          mode: check
          trial: true
  publish:
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group' && !github.event.repository.fork && github.ref_name == ${r}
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
        id: registry
        with:${t===void 0?``:`
          mode: publish`}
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
`}function u(e,t,n){return{"accession.yml":`title: ${JSON.stringify(t)}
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
`,[`${e}/README.md`]:`# Staging area

To submit a validation script, add it here as \`<name>/<name>@<version>.py\` or \`.fsx\` and open a pull request.

It is published when it is merged with \`Publish: true\`. After that it can never change, so submit a correction as a
new version.
`,[`${e}/.gitattributes`]:`# A data package is published byte for byte, so git must not convert or filter its files.
* -text -filter -ident -working-tree-encoding
`,".github/workflows/registry.yml":l(n)}}function d(e=`the default branch`){return[`On GitHub, under Settings > Pages, set Source to "GitHub Actions".`,`Commit these files and push them.`,`Settings > Rules: for ${e}, block force pushes and deletion.`,`Before you require pull requests there, read "Protected branches" in the manual: that rule stops publishing.`,`Have maintainers review changes to .github/ and accession.yml, for instance through a CODEOWNERS file.`]}async function f(c,l){let{root:f}=c,{action:p,branch:m}=l;if(!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(p))throw new a(`--action is ${i(p)}; expected owner/repo@ref.`,"Write it as in `--action my-org/accession@v1`.");if(m!==void 0&&!/^[^\s:{}]+$/.test(m))throw new a(`--branch is ${i(m)}; expected a branch's name.`,"Write it as in `--branch main`.");let h=await n(new s(f)),g=await r(c),_=Object.entries(u(h,e(f),{action:p,branch:m})).map(([e,n])=>({path:e,created:o(t(f,e),n)})),v=[];return h===`StagingArea`&&v.push("Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`."),g?.prefix&&v.push(`Move .github/ to the top of the repository, and give the Action \`path: ${g.prefix}\`.`),{files:_,steps:[...v,...d(m)]}}export{f as initRegistry};