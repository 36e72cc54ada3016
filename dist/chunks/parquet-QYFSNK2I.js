import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-5J5YJKC3.js";import"./chunk-7DKVOBVC.js";import"./chunk-U7OJTXO5.js";export{a as parquetColumns};
