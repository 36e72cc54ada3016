import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{g as c,h as f,i as m,j as p}from"./chunk-VOXHSLYZ.js";import{h as l}from"./chunk-XXHZIDLV.js";import{d as e,f as o}from"./chunk-DO34PFOR.js";import{posix as A}from"node:path";var a={error:c,warning:f,notice:m},j=10,r=4e3;function i(n){return n.split(`
`).map(t=>o(t).replace(/^(\s*):(?=:)/,"$1\\:").replaceAll("##[","##\\[")).join(`
`)}function h(n){p(i(n.trimEnd()))}function w(n,t){a[n](e(i(t),r),{title:"accession"})}function F(n,t){let u={error:0,warning:0,notice:0};for(let{level:s,rule:d,file:g,line:v,column:E,message:L,hint:x}of n.toSorted(l)){if(u[s]++>=j)continue;let y=`${e(o(L),r/2)}
${o(x)}`;a[s](e(i(y),r),{title:d,file:i(o(A.join(t,g))),startLine:v,startColumn:E})}}export{h as a,w as b,F as c};
