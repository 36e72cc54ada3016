import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{g as f,h as m,i as a,j as p}from"./chunk-O6TXS2SV.js";import{d as c}from"./chunk-T34OAE5Z.js";import{f as e,h as o,p as l}from"./chunk-RX4BQSXC.js";var u={error:f,warning:m,notice:a},h=10,r=4e3;function i(n){return n.split(`
`).map(t=>o(t).replace(/^(\s*):(?=:)/,"$1\\:").replaceAll("##[","##\\[")).join(`
`)}function b(n){p(i(n.trimEnd()))}function w(n,t){u[n](e(i(t),r),{title:"accession"})}function F(n,t){let d={error:0,warning:0,notice:0};for(let{level:s,rule:g,file:v,line:E,column:L,message:y,hint:x}of n.toSorted(l)){if(d[s]++>=h)continue;let A=`${e(o(y),r/2)}
${o(x)}`;u[s](e(i(A),r),{title:g,file:i(o(c(t,v))),startLine:E,startColumn:L})}}export{b as a,w as b,F as c};
