import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-SYK4356I.js";import"./chunk-IEVZZF3J.js";import"./chunk-LFGBEXWH.js";import"./chunk-XXHZIDLV.js";import"./chunk-6ZQK4V6T.js";import"./chunk-DO34PFOR.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";export{a as forEachRow};
