import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
import{b as f}from"./chunk-FK2JUY77.js";import"./chunk-TKEWPLFF.js";import{a as m}from"./chunk-PLCYIZU3.js";import{b as u}from"./chunk-PNEMIZGM.js";import{b as c}from"./chunk-3NBOCDY2.js";import"./chunk-LXRX2QOX.js";import"./chunk-VZGSNZ5W.js";import"./chunk-34GULAMP.js";import"./chunk-RKCRMG2R.js";import"./chunk-IDYDXYH2.js";import"./chunk-MLVAHUKV.js";
import"./chunk-OVIKS457.js";import"./chunk-5CINPCFZ.js";import"./chunk-WX4WVMZA.js";import{c as a}from"./chunk-IEVZZF3J.js";import"./chunk-XXHZIDLV.js";import"./chunk-6ZQK4V6T.js";import"./chunk-DO34PFOR.js";import"./chunk-5UKGST23.js";import"./chunk-U7OJTXO5.js";import{existsSync as p}from"node:fs";import{homedir as v}from"node:os";import{dirname as b,isAbsolute as w,join as n,relative as $,sep as k}from"node:path";async function C(e,o){let{id:i,publicKey:s,privateKey:l}=await f(),h=n(e.env.XDG_CONFIG_HOME??n(v(),".config"),"accession"),t=o.out===void 0?n(h,`signing-key-${i.slice(0,8)}.json`):e.path(o.out),r=`${t.replace(/\.json$/,"")}.pub.json`,d=y(t)??(u(e.root)&&G(t,e.root)?e.root:void 0);if(d!==void 0)throw new a(`${t} is inside the repository ${d}, where a private key would soon be committed.`,"Give `--\
out` a path outside any repository.");if(p(r)||!m(t,`${JSON.stringify(l)}
`,384))throw new a(`There is already a key at ${t}, and a key is never overwritten.`,"Give `--out` another name.");m(r,c(s));let g=`The private half is in ${t}
  Never commit it. On GitHub, under Settings > Secrets and variables > Actions,
  save its content as the secret ACCESSION_SIGNING_KEY, and keep a copy somewhere safe.

The public half is in ${r}
  Give that file to users, for --key. Add this to accession.yml:

keys:
  - ${JSON.stringify(s)}
`;return e.print(o.format==="json"?c({id:i,publicKey:s,privateFile:t,publicFile:r}):g),0}function y(e){let o=b(e);return o===e?void 0:p(n(o,".git"))?o:y(o)}function G(e,o){let i=$(o,e);return i.split(k)[0]!==".."&&!w(i)}export{C as keygenCommand};
