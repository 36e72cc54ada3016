import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-HHGGBV3Y.js";import"./chunk-MIFJCCN3.js";import"./chunk-TRXUSVAN.js";import"./chunk-G5WIOGB5.js";import"./chunk-RUZ2J52L.js";import"./chunk-OEIAN2L6.js";import"./chunk-QTFLI5Q3.js";export{a as frontmatterShape,b as parseFrontmatter};
