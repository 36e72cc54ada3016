import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a,b,c}from"./chunk-CYOZ37W5.js";import"./chunk-IEVZZF3J.js";import"./chunk-DO34PFOR.js";import"./chunk-7DKVOBVC.js";import"./chunk-U7OJTXO5.js";export{b as Http,a as UnreachableError,c as proxyFrom};
