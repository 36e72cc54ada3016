import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as o,m as l}from"./chunk-RX4BQSXC.js";function u(n,{rules:p={}}){return n.flatMap(e=>{let t=p[e.rule],r=o[e.rule];return t===void 0||t===r.level||r.fixed||l[e.level]>l[r.level]?e:t==="off"?[]:{...e,level:t}})}export{u as a};
