import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as f}from"./chunk-FK2JUY77.js";import"./chunk-TKEWPLFF.js";import{a as m}from"./chunk-AC4YKMDV.js";import{b as c}from"./chunk-3NBOCDY2.js";import"./chunk-RLDD2ZCL.js";import"./chunk-WX4WVMZA.js";import{c as a}from"./chunk-IEVZZF3J.js";import"./chunk-7DKVOBVC.js";import"./chunk-U7OJTXO5.js";import{existsSync as d}from"node:fs";import{homedir as h}from"node:os";import{dirname as v,isAbsolute as b,join as r,relative as w,sep as $}from"node:path";async function I(e,t){let{id:o,publicKey:s,privateKey:y}=await f(),l=r(e.env.XDG_CONFIG_HOME??r(h(),".config"),"accession"),i=t.out===void 0?r(l,`signing-key-${o.slice(0,8)}.json`):e.path(t.out),n=`${i.replace(/\.json$/,"")}.pub.json`,u=p(i)??(S(e)&&j(i,e.root)?e.root:void 0);if(u!==void 0)throw new a(`${i} is inside the repository ${u}, where a private key would soon be committed.`,"Give `--out` \
a path outside any repository.");if(d(n)||!m(i,`${JSON.stringify(y)}
`,384))throw new a(`There is already a key at ${i}, and a key is never overwritten.`,"Give `--out` another name.");m(n,c(s));let g=`The private half is in ${i}
  Never commit it. On GitHub, under Settings > Secrets and variables > Actions,
  save its content as the secret ACCESSION_SIGNING_KEY, and keep a copy somewhere safe.

The public half is in ${n}
  Give that file to users, for --key. Add this to accession.yml:

keys:
  - ${JSON.stringify(s)}
`;return e.print(t.format==="json"?c({id:o,publicKey:s,privateFile:i,publicFile:n}):g),0}function p(e){let t=v(e);return t===e?void 0:d(r(t,".git"))?t:p(t)}function S(e){return["accession.yml","staging-area","StagingArea"].some(t=>d(e.path(t)))}function j(e,t){let o=w(t,e);return o.split($)[0]!==".."&&!b(o)}export{I as keygenCommand};
