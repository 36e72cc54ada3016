import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as e}from"./chunk-ERM65EQS.js";import{a as r}from"./chunk-ZRVTMCKY.js";import{a as n}from"./chunk-INSRFMR2.js";async function h(o,t){return r(new n(o.root),await e(o,t),o.fetchPolicy)}export{h as a};
