import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as c}from"./chunk-PLCYIZU3.js";import{b as l}from"./chunk-X6B63HOY.js";import{e as h}from"./chunk-6IJAW2YW.js";import"./chunk-RKCRMG2R.js";import"./chunk-QIBD23RM.js";import"./chunk-MAJYY6UD.js";import"./chunk-RZVDZOPC.js";import{a as g}from"./chunk-MLVAHUKV.js";import"./chunk-Q75WZ2IU.js";import"./chunk-RJ2F53FE.js";import"./chunk-WX4WVMZA.js";
import"./chunk-M5UGBSOM.js";import{c as p}from"./chunk-IEVZZF3J.js";import"./chunk-XXHZIDLV.js";import"./chunk-6ZQK4V6T.js";import{e as u}from"./chunk-DO34PFOR.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";import{basename as w}from"node:path";function m({action:e,branch:t}){return`name: Registry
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
`}function d(e,t,r){return{"accession.yml":`title: ${JSON.stringify(t)}

# Every setting is optional. Some that you may want:
# url: https://example.github.io/registry
# rules: { unpinned-dependency: error }
# owners: { my-package: [octocat] }
# yanked: { "my-package@1.0.0": Rejects valid data. }
# deprecated: { my-package: Use other-package. }
`,[`${e}/README.md`]:"# Staging area\n\nTo submit a validation script, add it here as `<name>/<name>@<version>.py` or `.fsx` and open a pull request.\n\nIt is published when it is merged with `Publish: true`. After that it can never change, so submit a correction as a\nnew version.\n",[`${e}/.gitattributes`]:`# A data package is published byte for byte, so git must not convert its line ends.
* -text
`,".github/workflows/registry.yml":m(r)}}function f(e){return['On GitHub, under Settings > Pages, set Source to "GitHub Actions".',"Commit these files and push them.",`Settings > Rules: for ${e}, block force pushes and deletion.`,'To require pull requests and the "check" job there too, first give both jobs `index-branch: registry-index`, or the publish job an App\'s `token`: the default token canno\
t push past such a rule.',"Have maintainers review changes to .github/ and accession.yml, for instance through a CODEOWNERS file."]}async function C(e,t){let{action:r}=t;if(!/^\w[\w.-]*(\/[\w.-]+)+@\w[\w./-]*$/.test(r))throw new p(`--action is ${u(r)}; expected owner/repo@ref.`,"Write it as in `--action my-org/accession@v1`.");let b=new g(e.root),n=await h(b),s=await l.find(e.root,e.env),a=t.branch??await s?.defaultBranch()??"main";for(let[i,o]of Object.entries(d(n,w(e.root),{action:r,branch:a})))e.print(c(e.inRoot(i),o)?`Crea\
ted ${i}
`:`Kept ${i}, which was already there
`);let y=[...n==="StagingArea"?["Before the first publish, take over AVPR's releases with their dates: `accession import <AVPR's address>/api/v1/packages`."]:[],...s?.prefix?[`Move .github/ to the top of the repository, and give the Action \`path: ${s.prefix}\`.`]:[],...f(a)];return e.print(`
Left for you to do:
${y.map((i,o)=>`  ${o+1}. ${i}
`).join("")}`),0}export{C as initCommand};
