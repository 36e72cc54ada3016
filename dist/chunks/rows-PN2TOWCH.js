import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-PEM65F3G.js";import"./chunk-IEVZZF3J.js";import"./chunk-RVDQ73GQ.js";import"./chunk-AAKOO2FG.js";import"./chunk-6ZQK4V6T.js";import"./chunk-DO34PFOR.js";import"./chunk-TBGD62UL.js";import"./chunk-U7OJTXO5.js";export{a as forEachRow};
