import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function d(t){return/^[a-z][a-z0-9+.-]+:/i.test(t)}function g(t,e){let[s="",...o]=t.replaceAll("**/","*").split("*"),r=o.pop();return r===void 0?e.filter(n=>n===t):e.filter(n=>{let c=o.reduce((l,i)=>n.includes(i,l)?n.indexOf(i,l)+i.length:1/0,s.length);return n.startsWith(s)&&n.endsWith(r)&&c<=n.length-r.length})}function u(t){let e=t.replace(/^(\.\/)+|\/$/g,"");try{return decodeURIComponent(e)}catch{
return e}}export{d as a,g as b,u as c};
