import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
function a(e){return e.map(({name:n,version:t})=>({name:n,version:t}))}function l(e){return`${JSON.stringify(e,null,2)}
`}function u(e){return e.map(({rule:n,level:t,file:o,line:r,column:i,message:p,hint:s})=>({rule:n,level:t,file:o,line:r,column:i,message:p,hint:s}))}function d({status:e,checked:n,findings:t,pending:o}){return{status:e,checked:n.length,findings:u(t),pending:a(o)}}function c(e){return l(d(e))}function f({report:e,revision:n,changes:t,files:o},r){let{releases:i=[],yanks:p=[],deprecations:s=[]}=t??{};
return l({...d(e),dryRun:r,revision:n,published:r?[]:a(i),yanks:p,deprecations:s,files:o})}export{a,l as b,u as c,c as d,f as e};
