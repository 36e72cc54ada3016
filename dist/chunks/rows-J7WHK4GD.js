import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-YD6VVOF7.js";import"./chunk-IEVZZF3J.js";import"./chunk-QQXO6FUT.js";import"./chunk-DSUDWU72.js";import"./chunk-FCMUZRNB.js";import"./chunk-DO34PFOR.js";import"./chunk-7DKVOBVC.js";import"./chunk-U7OJTXO5.js";export{a as forEachRow};
