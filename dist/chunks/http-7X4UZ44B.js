import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a,b,c}from"./chunk-RJM327PN.js";import"./chunk-T34OAE5Z.js";import"./chunk-KJ2XETOF.js";import"./chunk-JQWWJKU4.js";import"./chunk-QTFLI5Q3.js";export{b as Http,a as UnreachableError,c as proxyFrom};
