import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{f as m}from"./chunk-DO34PFOR.js";var p={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"};function l(n){return n.split(`
`).map(m).join(`
`).replace(/[&<>"]/g,e=>p[e]??"")}function u(n,e,t=[]){let s=Object.entries(e).map(([r,o])=>o===void 0?"":` ${r}="${l(String(o))}"`),i=typeof t=="string"?l(t):t.map(({markup:r})=>`
${r}`).join("");return{markup:`<${n}${s.join("")}${i===""?"/>":`>${i}</${n}>`}`}}function a(n){return`<?xml version="1.0" encoding="utf-8"?>
${n.markup}
`}export{u as a,a as b};
