import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{b as a,c as b}from"./chunk-KHSK6HGL.js";import"./chunk-ERFAHROL.js";import"./chunk-DT6UC5KG.js";import"./chunk-ODK5SBM2.js";import"./chunk-T6UB3SIU.js";import"./chunk-JQWWJKU4.js";import"./chunk-QTFLI5Q3.js";export{b as publicationMarkdown,a as reportMarkdown};
