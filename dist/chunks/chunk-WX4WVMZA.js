import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function o(n){return typeof n=="object"&&n!==null&&!Array.isArray(n)}function r(n,e){return n!==void 0&&Object.hasOwn(n,e)?n[e]:void 0}export{o as a,r as b};
