import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as I,c as j,d as L}from"./chunk-34GULAMP.js";import{b as C}from"./chunk-OVIKS457.js";import{h as y,i as k}from"./chunk-XXHZIDLV.js";import{a as u,d as g,f}from"./chunk-DO34PFOR.js";function T(n){return f(n).replace(/[&<>`*[\]\\|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g,e=>e==="<"?"&lt;":e===">"?"&gt;":`&#${e.charCodeAt(0)};`)}function r(n){return`<code>${T(n).replace(/:(?=\/\/)|(?<=www)\./gi,e=>`&#${e.charCodeAt(0)};`)}</code>`}var F=/(?<![\w`])@[\w/-]+|#\d+|(?:https?:\/\/|www\.)[^\s"]+/gi;function m(n){return n.split(/`([^`]+)`/).flatMap((e,o)=>o%2===1?r(e):e.split(new RegExp(
`(${F.source})`,"i")).map((t,i)=>i%2===1?r(t):T(t))).join("")}function v(n,e){let o=(n.match(/`+/g)??[]).reduce((i,s)=>Math.max(i,s.length),2),t="`".repeat(o+1);return`${t}${e}
${n.split(`
`).map(f).join(`
`)}
${t}`}var M={pass:"\u2705 Check passed",warn:"\u26A0\uFE0F Check passed with warnings",fail:"\u274C Check failed"};function _(n){let{level:e,rule:o,message:t,hint:i}=n;return`- **${e}** at ${r(k(n))} (${o}): ${m(g(t,2e3))}<br>\u{1F4A1} ${m(g(i,2e3))}`}var A=2e4;function x({id:n,previous:e,differences:o,diff:t}){let i=c=>c===""?"*nothing*":r(g(c.replace(/\s+/g," "),300)),s=o.slice(0,50).map(({subject:c,before:h,
after:d})=>`| ${r(g(c,200))} | ${i(h)} | ${i(d)} |`),a=o.length>s.length?`

And ${u(o.length-s.length,"other change")}.`:"",l=s.length===0?"The metadata and dependencies are the same.":`| Changed | Before | After |
| --- | --- | --- |
${s.join(`
`)}${a}`,p=t===void 0?"":`
<details><summary>Diff${t.length>A?", cut short":""}</summary>

${v(g(t,A),"diff")}

</details>
`;return`#### ${r(n)} since ${r(e)}

${l}
${p}`}function S(n,e,o){let i=[{heading:"Findings",items:n.findings.toSorted(y).map(_)},...e].filter(({items:l})=>l.length>0),s=[`## ${M[n.status]}

${I(n)}
`],a=o-300*(i.length+1);for(let[l,{heading:p,items:c}]of i.entries()){let h=Math.min(o/10,2e4)*(i.length-l-1),d=[];for(let b of c){let w=Buffer.byteLength(b)+1;if(w>a-h)break;d.push(b),a-=w}let $=c.length-d.length;s.push(`### ${p}

${d.join(`
`)}
${$>0?`
${u($,"more item")} did not fit here. The JSON report has every finding and release.
`:""}`)}return s.join(`
`)}function B(n,e=1/0){let o=n.status==="fail"?"To be published once the check passes":"To be published on merge",t=n.pending.map(a=>`- ${r(C(a))}: ${m(g(a.summary.trim().replace(/\s+/g," "),500))}`),i=t.length===0&&n.status!=="fail"?`
No release is waiting to be published.
`:"",s={heading:"What changed",items:(n.comparisons??[]).map(x)};return S(n,[{heading:o,items:t},s],e)+i}function G(n,e,o=1/0){let t=j(n,e),i=L(n).map(s=>`- ${m(s)}`);return S(n.report,[{heading:t.replace(/:$/,""),items:i}],o)+(i.length===0?`
${t}
`:"")}export{m as a,B as b,G as c};
