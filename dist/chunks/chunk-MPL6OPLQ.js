import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as c,b as l,c as b,d as N,e as T}from"./chunk-DY7RHZBW.js";import{a as A}from"./chunk-T377IOJH.js";import{a as D}from"./chunk-F27EQ5KH.js";import{a as m,b as $}from"./chunk-PT7BAM6N.js";import{c as P}from"./chunk-JCN5QMKZ.js";import{c as K}from"./chunk-RJ2F53FE.js";import{c as w}from"./chunk-IEVZZF3J.js";import{f as p}from"./chunk-LFGBEXWH.js";
import{c as S,e as k}from"./chunk-DO34PFOR.js";import{a as d,c as f}from"./chunk-5UKGST23.js";function z(e){let[r,t]=[l.find(n=>n.id===e),l.map(n=>n.id)];if(r===void 0)throw new w(`There is no kind ${k(e)}.`,`${K(e,t)}The kinds of data package are ${S(t,"and")}.`);return r}function E(e){return d(m,`Kind: ${e.id}
# Set this to true when the package is ready. After that, none of its files can change.
Publish: false
${e===c?"":"# "}Summary: Say in one sentence what this data is.
# License: CC-BY-4.0
# Authors:
#   - FullName: Your Name
#     Email: you@example.org
`)}function H(e,r){return[...Object.entries(e.scaffold(r)).map(([n,o])=>d(n,typeof o=="string"?o:`${JSON.stringify(o,null,2)}
`)),E(e)]}async function W(e,r){let t=e.find(({path:a})=>a===m);if(t===void 0)return[...e,E(r)];let n=await f(t.content),o=A(P(m,n,[N.schema]),{Publish:!1});return e.map(a=>a===t?d(t.path,D(p(t.path,n),o)):a)}async function Q(e,r){let{kind:t=c,description:n}=await T(new $("",e)),{value:o="",place:a}=n.version??{},s=b(o)===void 0?void 0:e.find(({path:i})=>i===a?.file);if(s===void 0||a===void 0)return W(
e,t);let F=p(s.path,await f(s.content)).split(/(?<=\n|\r(?!\n))/),[j,u]=[(a.line??1)-1,(a.column??1)-1],x=i=>i.slice(0,u)+i.slice(u).replace(/^(["']?)(v?)[\w.+-]+/,(g,h,y)=>h||y?h+y+r:`"${r}"`),I=d(s.path,F.map((i,g)=>g===j?x(i):i).join(""));return W(e.map(i=>i===s?I:i),t)}export{z as a,H as b,W as c,Q as d};
