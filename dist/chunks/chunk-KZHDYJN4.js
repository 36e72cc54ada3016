import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{d as l}from"./chunk-ODK5SBM2.js";import{a as o}from"./chunk-T6UB3SIU.js";function u(n,{rules:p={}}){return n.flatMap(e=>{let t=p[e.rule],r=o[e.rule];return t===void 0||t===r.level||r.fixed||l[e.level]>l[r.level]?e:t==="off"?[]:{...e,level:t}})}export{u as a};
