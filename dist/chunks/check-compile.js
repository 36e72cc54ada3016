import{_ as e,v as t}from"./documents.js";import{D as n,M as r,v as i}from"./gate.js";import{n as a}from"./kinds-arc-script-script.js";import{In as o,Kn as s,Yn as c,c as l}from"./ground.js";import{writeFileSync as u}from"node:fs";import{join as d}from"node:path";import{d as f,f as p,i as m,l as h,m as g,n as _,r as v,s as y,t as b,u as x}from"./runtime-nuget-failure.js";const S=new Map(Object.entries({arcexpect:[`arcexpect`],arctrl:[`arctrl`],attr:[`attrs`],Bio:[`biopython`],bs4:[`beautifulsoup4`],cv2:[`opencv-python`],dateutil:[`python-dateutil`,`pandas`,`matplotlib`],fable_library:[`fable-library`,`arctrl`,`arcexpect`],fitz:[`pymupdf`],jsonschema:[`jsonschema`],lxml:[`lxml`],matplotlib:[`matplotlib`,`seaborn`],mpl_toolkits:[`matplotlib`,`seaborn`],numpy:[`numpy`,`pandas`,`scipy`,`matplotlib`,`seaborn`,`scikit-learn`,`biopython`,`h5py`,`xarray`],openpyxl:[`openpyxl`,`arctrl`],pandas:[`pandas`,`seaborn`,`xarray`],PIL:[`pillow`,`matplotlib`],pkg_resources:[`setuptools`],requests:[`requests`,`arctrl`],scipy:[`scipy`,`scikit-learn`,`scikit-image`],skbio:[`scikit-bio`],skimage:[`scikit-image`],sklearn:[`scikit-learn`],urllib3:[`urllib3`,`requests`],yaml:[`pyyaml`]}));function C(e){return S.get(e)?.[0]??e}function w(e,t){let n=t.map(e=>E(/[\w.-]+/.exec(e)?.[0]??``)),r=new Set([...S.values()].flat().map(E)),i=n.some(t=>!r.has(t)&&!e.some(e=>T(t,e))),a=e=>n.some(t=>T(t,e))||i&&!S.has(e);return new Set(e.filter(e=>!a(e)))}function T(e,t){return[t,...S.get(t)??[]].map(E).some(t=>e.includes(t))||E(t).includes(e)}function E(e){return e.toLowerCase().replace(/[._-]/g,``)}const D=18e4,O=`Run the check again, or run the script yourself.`;async function k(e,t){let n=await m(t),r=new Map;for(let i of new Set(e.map(e=>e.requiresPython))){let a=e.filter(e=>e.requiresPython===i),o=await j(i,n,t),s=`path`in o?await M(o,a,t):a.map(()=>o);a.forEach((e,t)=>r.set(e,s[t]))}return e.map(e=>r.get(e)??A)}const A={unchecked:`Python stopped before it reached this script`,hint:O};async function j(e,t,n){let r=_(e);if(t!==void 0&&!f(t.version,r))return t;let i=t===void 0?`${h} is not installed`:`it requires Python ${e??``}, and this is ${t.version.join(`.`)}`,a=await v(n,r);return a===void 0?{unchecked:i,hint:y.uv}:`path`in a?a:{unchecked:`${i}. uv could not provide one: ${a.reason}`,hint:"Check `requires-python`, and that uv may download a Python on this machine."}}async function M(e,t,n){let r=JSON.stringify(t.map(({text:e})=>e)),i=[`-I`,`-S`,`-X`,`utf8`,`-W`,`ignore`,`-c`,`
import ast, importlib.util, json, sys

def is_standard(module):
    known = getattr(sys, "stdlib_module_names", ())
    return module == "__main__" or module in known or importlib.util.find_spec(module) is not None

def is_guard(node):
    if isinstance(node, ast.If):
        return "__name__" not in ast.dump(node.test)
    if isinstance(node, ast.With):
        return any("suppress" in ast.dump(item) for item in node.items)
    caught = [ast.dump(handler.type) if handler.type else "'Exception'" for handler in getattr(node, "handlers", ())]
    names = ("ImportError", "ModuleNotFoundError", "Exception", "BaseException")
    return any(repr(name) in text for name in names for text in caught)

def imports(node):
    if isinstance(node, ast.Import):
        yield from ((alias.name, node) for alias in node.names)
    elif isinstance(node, ast.ImportFrom) and node.level == 0:
        yield node.module, node
    elif not isinstance(node, ast.expr) and not is_guard(node):
        for child in ast.iter_child_nodes(node):
            yield from imports(child)

for text in json.loads(sys.stdin.buffer.read()):
    answer = {"errors": [], "imports": []}
    try:
        compile(text, "script", "exec", dont_inherit=True)
        for name, node in imports(ast.parse(text)):
            module = name.split(".")[0]
            if not is_standard(module):
                answer["imports"].append({"line": node.lineno, "column": node.col_offset + 1, "module": module})
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = getattr(error, "msg", None) or str(error) or type(error).__name__
        line, column = getattr(error, "lineno", 1) or 1, max(getattr(error, "offset", 1) or 1, 1)
        answer["errors"].append({"line": line, "column": column, "message": " ".join(message.split())})
    print(json.dumps(answer), flush=True)
`],{output:a}=await l(t=>g(e.path,i,{env:n,cwd:t,input:r,timeoutMs:D})),o=`Python ${e.version.join(`.`)} cannot parse this: `;return a.split(/\r?\n/,t.length).map(e=>{if(!/^\{"errors".*\]\}$/.test(e))return A;let{errors:t,imports:n}=JSON.parse(e);return{errors:t.map(e=>({...e,message:o+e.message})),imports:n}})}const N=[10,0,200];async function P(e,t){let n=await p(`dotnet`,t);if(n===void 0||f(n,N)){let t=n===void 0?`the .NET SDK (dotnet) is not installed`:`the .NET SDK ${n.join(`.`)} cannot check types without running the script`;return e.map(()=>({unchecked:t,hint:y.dotnet}))}let r=[];for(let{text:n}of e)r.push(await l(e=>F(n,e,t)));return r}async function F(e,t,n){u(d(t,`script.fsx`),`${e}\nlet _ = ()\n`);let{status:r,output:i}=await g(`dotnet`,[`fsi`,`--typecheck-only`,`--flaterrors`,`--utf8output`,`--preferreduilang:en-US`,`script.fsx`],{env:{...n,...x},cwd:t,timeoutMs:D}),a=[...i.matchAll(/script\.fsx\((\d+),(\d+)\): error (FS\d+): (.*)/g)],o=b(i);if(o!==void 0)return{unchecked:`its NuGet packages could not be restored (${o})`,hint:`Check each package's name and version, and that the NuGet feed can be reached.`};let s=a.filter(([,,,e])=>e!==`FS0971`).map(([,e,t,n=``,r=``])=>({line:Number(e),column:Number(t),message:`F# error ${n}: ${r.replace(/[\s\p{Cc}]+/gu,` `).trim()}`}));return r===0||s.length>0?{errors:s}:{unchecked:r===`timeout`?`dotnet fsi ran out of time`:`dotnet fsi failed: ${c(i.trim(),300)}`,hint:O}}async function I(e,t,r){let a=await L(`Python`,e,t.tree),o=await L(`FSharp`,e,t.tree),s=o.filter(B),c=o.filter(e=>!s.includes(e)),l=[...s.flatMap(e=>V(e,z)),...await R(a,k,r),...await R(c,P,r)];return i(e,n(l,t.configuration.settings))}async function L(n,{candidates:r},i){let a=[];for(let{path:o,record:s}of r){if(s.metadata.ProgrammingLanguage!==n)continue;let r=e(o,await i.read(o)??Buffer.alloc(0)),{requiresPython:c,dependencies:l=[]}=s;a.push({source:r,text:r.text.replace(t,`
`),requiresPython:c,dependencies:l})}return a}async function R(e,t,n){if(e.length===0)return[];let r=await t(e,n);return e.flatMap((e,t)=>V(e,r[t]??{errors:[]}))}const z={unchecked:`it names its own feed, local files or restore options, which could make the compiler run code`,hint:'Use only `#r "nuget: Name, 1.2.3"`, or have a reviewer run it.'};function B({source:e,text:t}){let{dependencies:n,findings:r}=a(e,`FSharp`),i=Array.from(t.matchAll(/#r\s*@?"+\s*nuget\s*:([^"]*)/gi),([,e=``])=>e),o=e=>/^[\w.-]+( *, *(Version *= *)?[\w.*+[\]-]+)?$/i.test(e.trim());return/#i\s*@?"/.test(t)||r.some(({rule:e})=>e===`not-self-contained`)||![...n,...i].every(o)}function V(e,t){return`unchecked`in t?[o(`compile`,{file:e.source.file},`This script went unchecked by its compiler: ${t.unchecked}.`,t.hint,`warning`)]:[...t.errors.map(t=>o(`compile`,U(e,t),t.message,"Mend this line; `accession run <file> -i <arc>` then tries the script on an ARC.")),...H(e,t.imports??[])]}function H(e,t){let n=new Map(t.toReversed().map(e=>[e.module,e])),i=w([...n.keys()],e.dependencies);return[...n.values()].filter(({module:e})=>i.has(e)).slice(0,r).map(t=>o(`undeclared-dependency`,U(e,t),`The script imports ${s(t.module)}, which neither Python nor a declared dependency seems to provide.`,`Add its package to \`dependencies\` in the \`# /// script\` block, as in \`"${C(t.module)}==1.2.3"\`.`))}function U({source:e,text:t},{line:n,column:r}){let i=t.split(`
`,n-1).reduce((e,t)=>e+t.length+1,0);return e.place(Math.min(i+r-1,t.trimEnd().length))}export{I as withCompilation};