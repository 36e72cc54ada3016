import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a}from"./chunk-HESQUKOR.js";import"./chunk-7QOQ4HTQ.js";import"./chunk-2YYTWLTX.js";import"./chunk-T34OAE5Z.js";import"./chunk-DT6UC5KG.js";import"./chunk-OEIAN2L6.js";import"./chunk-QTFLI5Q3.js";export{a as withComparisons};
