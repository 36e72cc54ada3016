import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{a as n}from"./chunk-XXHZIDLV.js";function o(e,i){let t=`This is a ${i==="symlink"?"symbolic link":i}, and only plain files and folders can be published.`;return n("layout",{file:e},t,"Replace it with a copy of the real files.")}export{o as a};
