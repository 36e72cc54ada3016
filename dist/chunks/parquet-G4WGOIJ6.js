import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-ROCZQCCW.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";export{a as parquetColumns};
