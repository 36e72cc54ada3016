import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-M7LODYX4.js";import"./chunk-MIFJCCN3.js";import"./chunk-TEAP4D34.js";import"./chunk-TVMXNAVM.js";import"./chunk-LICCVZPM.js";import"./chunk-OEIAN2L6.js";import"./chunk-DFHH42HI.js";export{a as frontmatterShape,b as parseFrontmatter};
