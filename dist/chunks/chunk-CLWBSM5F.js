import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as o,c as i}from"./chunk-5UKGST23.js";function y(t,c){let n=new Map(c.map(({path:e,content:r})=>[e,r]));return{read:e=>{let r=n.get(e);return r===void 0?t.read(e):i(r)},async*stream(e){yield*o(n.get(e)??(()=>t.stream(e)))}}}export{y as a};
