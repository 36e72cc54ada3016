import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function d(e){let n=/^\d{4}-\d\d-\d\d$/.test(e)?Date.parse(e):NaN;return new Date(n).getUTCDate()===Number(e.slice(8))?n/864e5:void 0}function t(e){return/^\d{4}(-\d\d){0,2}$/.test(e)&&d(`${e}-01-01`.slice(0,10))!==void 0}export{d as a,t as b};
