import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{f as t}from"./chunk-KJ2XETOF.js";import{mkdirSync as n,writeFileSync as m}from"node:fs";import{dirname as c}from"node:path";function l(r,i,o){n(c(r),{recursive:!0});try{return m(r,i,{flag:"wx",mode:o}),!0}catch(e){if(t(e)==="EEXIST")return!1;throw e}}export{l as a};
