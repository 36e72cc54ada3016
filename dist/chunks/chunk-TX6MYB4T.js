import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function r(e){return e.toUpperCase().replace(/[^A-Z0-9]/g,"_").replace(/^(?![A-Z])/,"D_")}export{r as a};
