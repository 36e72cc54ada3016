import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function t(e){return/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(e)}export{t as a};
