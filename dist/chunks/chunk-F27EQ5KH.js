import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function u(n,c){let l=/\r\n?|\n/.exec(n)?.[0]??`
`,[e,t,i]=[0,0,""],s=r=>{let o=t;for(;e<r;e++)t+=n.startsWith(`\r
`,t)?2:1;return n.slice(o,t)};for(let{start:r,end:o,text:a}of c.toSorted((d,f)=>d.start-f.start))r<e||(i+=s(r)+a.replaceAll(`
`,l),s(o));return i+n.slice(t)}export{u as a};
