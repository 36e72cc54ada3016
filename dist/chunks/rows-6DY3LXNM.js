import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-OFG6MHD4.js";import"./chunk-IEVZZF3J.js";import"./chunk-F2C3DFBW.js";import"./chunk-DSUDWU72.js";import"./chunk-FCMUZRNB.js";import"./chunk-DO34PFOR.js";import"./chunk-GLNNJTAA.js";import"./chunk-U7OJTXO5.js";export{a as forEachRow};
