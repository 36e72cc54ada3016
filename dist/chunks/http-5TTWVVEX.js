import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a,b,c}from"./chunk-IDYDXYH2.js";import"./chunk-IEVZZF3J.js";import"./chunk-DO34PFOR.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";export{b as Http,a as UnreachableError,c as proxyFrom};
