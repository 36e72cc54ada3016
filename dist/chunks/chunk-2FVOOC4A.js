import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{d as b}from"./chunk-KJ2XETOF.js";import{m as a}from"./chunk-DT6UC5KG.js";import{c as s,e as x,h as o,q as P}from"./chunk-RX4BQSXC.js";function v(n){let t=["error","warning","notice"].flatMap(e=>{let i=n.filter(r=>r.level===e).length;return i===0?[]:s(i,e)});return x(t,"and")||"no findings"}function y({status:n,checked:t,findings:e}){let i=n==="fail"&&!e.some(({level:r})=>r==="error");return`Checked ${s(t.length,"package")}: ${v(e)}.${i?" Warnings fail a strict check.":""}`}function T({report:n,revision:t,changes:e,files:i},r){if(n.
status==="fail")return"Nothing was published.";if(e!==void 0)return`${r?"Would publish":"Published"} revision ${t}:`;let c=`Nothing to publish: the index ${t===0?"has no revision yet":`stays at revision ${t}`}.`;return i.length===0?c:`${c} ${r?"Would update":"Updated"} ${s(i.length,"preview or derived file")}.`}function L({changes:n}){return[...(n?.releases??[]).map(a),...(n?.yanks??[]).map(t=>`${a(
t)} ${t.reason===null?"is no longer yanked":`is yanked: ${t.reason}`}`),...(n?.deprecations??[]).map(({name:t,reason:e})=>`${t} ${e===null?"is no longer deprecated":`is deprecated: ${e}`}`)]}var w={error:"1;31",warning:"1;33",notice:"1;34",strong:"1",faint:"2"},E=(n,t)=>t,Y=(n,t)=>`\x1B[${w[n]}m${t}\x1B[0m`,p=120,u=50;function F(n,t=E){let{level:e,rule:i,message:r,hint:c,line:f,column:d=1,excerpt:g}=n,$=[`${t("strong",o(P(n)))}: ${t(e,e)}: ${o(r)} ${t("faint",`[${i}]`)}`];if(f!==void 0&&g!==void 0){let l=d>p?d-p/2:0,m=j=>(l>0?"\u2026":"")+o(g.slice(l,j)).replaceAll("	","\u2192   "),h=String(
f).padStart(5);$.push(`${t("faint",`${h} |`)} ${m(l+p)}${g.length>l+p?"\u2026":""}`,`${t("faint",`${" ".repeat(h.length)} |`)} ${" ".repeat(m(d-1).length)}${t(e,"^")}`)}return`${$.join(`
`)}
  hint: ${o(c)}

`}function k(n,t){return n.map(e=>F(e,t)).join("")}function S(n){let t=n.length>u?[`and ${s(n.length-u,"other")}`]:[];return[...n.slice(0,u),...t].map(e=>`  ${o(e)}
`).join("")}function I(n,t){let e=n.status==="fail"?"To be published once the check passes":"To be published",i=n.pending.length===0?"":`${e}:
${S(n.pending.map(a))}`;return`${k(n.findings,t)}${y(n)}
${i}`}function _(n,t,e){return`${I({...n.report,pending:[]},e)}${T(n,t)}
${S(L(n))}`}function H(n,t=E){return`${n instanceof b?k(n.findings,t):""}${t("error","error")}: ${o(n.message)}
  hint: ${o(n.hint)}
`}export{v as a,y as b,T as c,L as d,E as e,Y as f,k as g,I as h,_ as i,H as j};
