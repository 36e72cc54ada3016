import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a,b,c,d,e}from"./chunk-4BFQZ5BK.js";import"./chunk-AXHR3OUB.js";import"./chunk-OEIAN2L6.js";import"./chunk-DFHH42HI.js";export{b as generateKey,a as keyId,c as readSigner,d as readTrustedKeys,e as signerOf};
