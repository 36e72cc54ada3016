import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as h}from"./chunk-OVIKS457.js";import{b as u,d as f,f as m}from"./chunk-DO34PFOR.js";var g=a=>a.trim().replace(/\s+/g," ");function y(a){let i=a.map(n=>n.map(m)),r=(i[0]??[]).map((n,e)=>i.reduce((o,p)=>Math.max(o,p[e]?.length??0),0));return i.map(n=>`${n.map((e,o)=>e.padEnd(r[o]??0)).join("  ").trimEnd()}
`).join("")}function C(a){let i=a.map(({name:r,version:n,language:e,kind:o,summary:p,deprecated:c})=>[r,n,e??o,(c===null?"":"(deprecated) ")+f(g(p),80)]);return y(i)||`No package matches.
`}function b({releases:a,latest:i,deprecated:r},n){let{metadata:e,files:o,dependencies:p=[]}=n,c=({version:t,yanked:s})=>s===null?t===i?" (latest)":"":" (yanked)",$=[["Deprecated",[r]],["Yanked",[n.yanked]],["Kind",[[n.kind,e.ProgrammingLanguage].filter(Boolean).join(", ")]],["Published",[`${n.publishedAt.slice(0,10)}, in revision ${n.revision}`]],["Authors",(e.Authors??[]).map(({FullName:t})=>t)],
["Tags",[e.Tags?.map(({Name:t})=>t).join(", ")]],["Inputs",(e.Inputs??[]).map(({id:t,type:s,doc:d,label:l})=>`${t} (${s}) ${d??l??""}`)],["Needs",p],["CQC hook",[e.CQCHookEndpoint]],["Files",o.map(({path:t,size:s,sha256:d})=>`${t}, ${u(s)}, SHA-256 ${d}`)],["Versions",[a.map(t=>t.version+c(t)).join(", ")]]].flatMap(([t,s])=>s.filter(Boolean).map((d,l)=>[l===0?t:"",g(d??"")]));return`${[h(n),g(n.summary),
"",...e.Description.trim().split(`
`),""].map(m).join(`
`)}
${y($)}`}export{y as a,C as b,b as c};
