import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{b as o,c as i}from"./chunk-T34OAE5Z.js";function y(t,c){let n=new Map(c.map(({path:e,content:r})=>[e,r]));return{read:e=>{let r=n.get(e);return r===void 0?t.read(e):i(r)},async*stream(e){yield*o(n.get(e)??(()=>t.stream(e)))}}}export{y as a};
