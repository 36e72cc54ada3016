import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-7OBCBEMU.js";import"./chunk-TCCNEGSN.js";import"./chunk-P76OKUWM.js";import"./chunk-26SSXE5T.js";import"./chunk-H7BCOUBV.js";import"./chunk-WX4WVMZA.js";import"./chunk-GLNNJTAA.js";import"./chunk-U7OJTXO5.js";export{a as withComparisons};
