import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-IMKJUEYP.js";import"./chunk-TBGD62UL.js";import"./chunk-U7OJTXO5.js";export{a as parquetColumns};
