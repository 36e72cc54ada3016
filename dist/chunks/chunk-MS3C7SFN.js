import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as e}from"./chunk-C3PNF7RE.js";import{a as r}from"./chunk-L2UXCCNM.js";import{a as n}from"./chunk-MLVAHUKV.js";async function h(o,t){return r(new n(o.root),await e(o,t),o.fetchPolicy)}export{h as a};
