import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as a}from"./chunk-3NBOCDY2.js";import{c as l}from"./chunk-RJ2F53FE.js";import{c as i}from"./chunk-IEVZZF3J.js";import{a as o}from"./chunk-6ZQK4V6T.js";import{e as m}from"./chunk-DO34PFOR.js";import"./chunk-U7OJTXO5.js";var c=({level:r,fixed:s})=>s?`${r}, which cannot be changed`:r;function u(r){return r.map(([s,e])=>`${s}
  Level:  ${c(e)}
  Checks: ${e.checks}
  Why:    ${e.why}
  Fix:    ${e.fix}
`).join(`
`)}function f(r){return`<!-- Generated from src/model/rules.ts by \`npm run docs\`. -->

# Rules

Each finding names one of these rules, and \`accession rules <id>\` prints the same text. A registry can change a level
under \`rules:\` in its [configuration](configuration.md), except where the index's safety rests on the rule.

${r.map(([e,n])=>`## ${e}

${n.checks}

- **Default level:** ${c(n)}.
- **Why:** ${n.why}
- **Fix:** ${n.fix}
`).join(`
`)}`}function w(r,{format:s},[e]){let n=Object.entries(o).filter(([t])=>t===(e??t));if(e!==void 0&&n.length===0)throw new i(`There is no rule ${m(e)}.`,`${l(e,Object.keys(o))}\`accession rules\` lists them all.`);let d=n.map(([t,h])=>({id:t,fixed:!1,...h}));return r.print(s==="json"?a(d):s==="markdown"?f(n):u(n)),Promise.resolve(0)}export{w as rulesCommand};
