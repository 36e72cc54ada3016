import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a,b,c,d,e}from"./chunk-J4XCCIY4.js";import"./chunk-KJ2XETOF.js";import"./chunk-OEIAN2L6.js";import"./chunk-QTFLI5Q3.js";export{b as generateKey,a as keyId,c as readSigner,d as readTrustedKeys,e as signerOf};
