import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a,b,c,d,e}from"./chunk-ZB6EEJUY.js";import"./chunk-JK2T2M4Q.js";import"./chunk-OEIAN2L6.js";import"./chunk-QTFLI5Q3.js";export{b as generateKey,a as keyId,c as readSigner,d as readTrustedKeys,e as signerOf};
