import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a,b,c,d,e}from"./chunk-FK2JUY77.js";import"./chunk-TKEWPLFF.js";import"./chunk-WX4WVMZA.js";import"./chunk-IEVZZF3J.js";import"./chunk-U7OJTXO5.js";export{b as generateKey,a as keyId,c as readSigner,d as readTrustedKeys,e as signerOf};
