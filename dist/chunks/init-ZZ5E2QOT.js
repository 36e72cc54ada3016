import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as f}from"./chunk-EERMYQ26.js";import{a as m}from"./chunk-HM5HBBQE.js";import{b as h,c as g}from"./chunk-WFP5SRPV.js";import{e as l}from"./chunk-3JCLSH6N.js";import"./chunk-JDWLNFBK.js";import"./chunk-TEAP4D34.js";import"./chunk-TVMXNAVM.js";import{g as u}from"./chunk-LICCVZPM.js";import{b as p}from"./chunk-AXHR3OUB.js";import"./chunk-OEIAN2L6.js";import"./chunk-DFHH42HI.js";import{basename as k}from"node:path";function d({action:e,branch:t}){return`name: Registry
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
  publish:
    if: github.event_name != 'pull_request' && github.event_name != 'merge_group' && !github.event.repository.fork && github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency:
      group: registry-publish
      queue: max
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${e}
        with:
          signing-key: \${{ secrets.ACCESSION_SIGNING_KEY }}
`}function b(e,t,r){return{"accession.yml":`title: ${JSON.stringify(t)}

# Every setting is optional. Some that you may want:
# url: https://example.github.io/registry
# rules: { unpinned-dependency: error }
# owners: { my-package: [octocat] }
# yanked: { "my-package@1.0.0": Rejects valid data. }
# deprecated: { my-package: Use other-package. }
`,[`${e}/README.md`]:"# Staging area\n\nTo submit a validation script, add it here as `<name>/<name>@<version>.py` or `.fsx` and open a pull request.\n\nIt is published when it is merged with `Publish: true`. After that it can never change, so submit a correction as a\nnew version.\n",[`${e}/.gitattributes`]:`# A data package is published byte for byte, so git must not convert its line ends.
* -text
`,".github/workflows/registry.yml":d(r)}}function y(e){return["Commit these files and push them to GitHub.",`Settings > Rules: for ${e}, block force pushes and deletion.`,'To require pull requests and the "check" job there too, first give both jobs `index-branch: registry-index`, or the publish job an App\'s `token`: the default token cannot push past such a rule.',"Have maintainers review changes to .github/ and accession.yml, for instance through a CODEOWNERS file."]}async function E(e,t){let{action:r}=t;if(!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(r))throw new p(`--action is ${u(r)}; expected owner/repo@ref.`,"Write it as in `--action my-org/accession@v1`.");let n=new m(e.root),a=await g(n,(await h(n)).settings),o=await l.find(e.root,e.env),c=t.branch??await o?.defaultBranch()??"main";for(let[i,s]of Object.entries(b(a,k(e.root),{action:r,branch:c})))e.print(f(e.path(i),s)?`Created ${i}
`:`Kept ${i}, which was already there
`);let w=[...a==="StagingArea"?["Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`."]:[],...o?.prefix?[`Move .github/ to the top of the repository, and give the Action \`path: ${o.prefix}\`.`]:[],...y(c)];return e.print(`
Left for you to do:
${w.map((i,s)=>`  ${s+1}. ${i}
`).join("")}`),0}export{E as initCommand};
