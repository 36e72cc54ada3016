import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
var e={FSharp:{extension:".fsx",label:"F#"},Python:{extension:".py",label:"Python"}};function t(n){return n.endsWith(".py")?"Python":n.endsWith(".fsx")?"FSharp":void 0}export{e as a,t as b};
