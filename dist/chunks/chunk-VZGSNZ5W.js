import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as x,c as P,d as b}from"./chunk-34GULAMP.js";import{b as m}from"./chunk-OVIKS457.js";import{d}from"./chunk-IEVZZF3J.js";import{i as h}from"./chunk-XXHZIDLV.js";import{a as u,f as i}from"./chunk-DO34PFOR.js";var k={error:"1;31",warning:"1;33",notice:"1;34",strong:"1",faint:"2"},T=(n,t)=>t,w=(n,t)=>`\x1B[${k[n]}m${t}\x1B[0m`,s=120,a=50;function A(n,t=T){let{level:e,rule:r,message:L,hint:S,line:l,column:c=1,excerpt:g}=n,p=[`${t("strong",i(h(n)))}: ${t(e,e)}: ${i(L)} ${t("faint",`[${r}]`)}`];if(l!==void 0&&g!==void 0){let o=c>s?c-s/2:0,$=j=>(o>0?"\u2026":"")+i(g.slice(o,j)).replaceAll("	","\u2192   "),f=String(
l).padStart(5);p.push(`${t("faint",`${f} |`)} ${$(o+s)}${g.length>o+s?"\u2026":""}`,`${t("faint",`${" ".repeat(f.length)} |`)} ${" ".repeat($(c-1).length)}${t(e,"^")}`)}return`${p.join(`
`)}
  hint: ${i(S)}

`}function y(n,t){return n.map(e=>A(e,t)).join("")}function E(n){let t=n.length>a?[`and ${u(n.length-a,"other")}`]:[];return[...n.slice(0,a),...t].map(e=>`  ${i(e)}
`).join("")}function I(n,t){let e=n.status==="fail"?"To be published once the check passes":"To be published",r=n.pending.length===0?"":`${e}:
${E(n.pending.map(m))}`;return`${y(n.findings,t)}${x(n)}
${r}`}function O(n,t,e){return`${I({...n.report,pending:[]},e)}${P(n,t)}
${E(b(n))}`}function Y(n,t=T){return`${n instanceof d?y(n.findings,t):""}${t("error","error")}: ${i(n.message)}
  hint: ${i(n.hint)}
`}export{T as a,w as b,A as c,y as d,I as e,O as f,Y as g};
