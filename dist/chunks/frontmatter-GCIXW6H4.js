import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-QFBQ56N6.js";import"./chunk-XHIYGN2H.js";import"./chunk-4LZEOSMW.js";import"./chunk-DFHH42HI.js";export{a as frontmatterShape,b as parseFrontmatter};
