import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a}from"./chunk-EVWJ3NMS.js";import"./chunk-TCCNEGSN.js";import"./chunk-F74ADOAE.js";import"./chunk-OVIKS457.js";import"./chunk-5CINPCFZ.js";import"./chunk-WX4WVMZA.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";export{a as withComparisons};
