import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as e}from"./chunk-YS6W3VGS.js";import{a as r}from"./chunk-TCWSA6D3.js";import{a as n}from"./chunk-7AAVL3Z5.js";async function h(o,t){return r(new n(o.root),await e(o,t),o.fetchPolicy)}export{h as a};
