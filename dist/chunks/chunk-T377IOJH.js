import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as p}from"./chunk-F27EQ5KH.js";import{d as g}from"./chunk-Y2QBDRSI.js";import{b as f}from"./chunk-E5L7AJG6.js";import{i as c}from"./chunk-5CINPCFZ.js";import{b as u,f as x}from"./chunk-LFGBEXWH.js";function l(t,i){let{text:n}=t.source,e=r=>n.lastIndexOf(`
`,r-1)+1;return Object.entries(i).flatMap(([r,o])=>{let a=t.entry(r);if(a===void 0){let s=t.start;return o===""?[]:{start:s,end:s,text:`${r}: ${String(o)}
${n.slice(e(s),s)}`}}let{key:m,value:{end:d}}=a;return o===""?{start:e(m.start),end:n.indexOf(`
`,d)+1,text:""}:{start:m.start,end:Math.max(d,n.indexOf(":",m.end)+1),text:`${r}: ${String(o)}`}})}function j(t,i,n){let e=x(t,i),{document:r}=g(new u(t,e),f(t));return p(e,l(r,{...c(n),Publish:!1}))}export{l as a,j as b};
