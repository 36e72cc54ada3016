import{_ as e,v as t}from"./documents.js";import{i as n}from"./kinds-arc-script-frontmatter.js";import{n as r}from"./kinds-arc-script-script.js";import{Cn as i,Ln as a,Pn as o,l as s}from"./ground.js";import{b as c,y as l}from"./gate.js";import{writeFileSync as u}from"node:fs";import{join as d}from"node:path";import{a as f,i as p,n as m,o as h,r as g,s as _,t as v}from"./runtime-toolchain.js";const y=new Map(Object.entries({arcexpect:[`arcexpect`],arctrl:[`arctrl`,`arcexpect`],attr:[`attrs`],Bio:[`biopython`],bs4:[`beautifulsoup4`],cv2:[`opencv-python`],dateutil:[`python-dateutil`,`pandas`,`matplotlib`],fable_library:[`fable-library`,`arctrl`,`arcexpect`],fitz:[`pymupdf`],jsonschema:[`jsonschema`],lxml:[`lxml`],matplotlib:[`matplotlib`,`seaborn`],mpl_toolkits:[`matplotlib`,`seaborn`],numpy:[`numpy`,`pandas`,`scipy`,`matplotlib`,`seaborn`,`scikit-learn`,`biopython`,`h5py`,`xarray`],openpyxl:[`openpyxl`,`arctrl`,`arcexpect`],pandas:[`pandas`,`seaborn`,`xarray`],PIL:[`pillow`,`matplotlib`],pkg_resources:[`setuptools`],requests:[`requests`,`arctrl`,`arcexpect`],scipy:[`scipy`,`scikit-learn`,`scikit-image`],skbio:[`scikit-bio`],skimage:[`scikit-image`],sklearn:[`scikit-learn`],urllib3:[`urllib3`,`requests`],yaml:[`pyyaml`]}));function b(e){return y.get(e)?.[0]??e}function x(e,t){let n=t.map(e=>C(/[\w.-]+/.exec(e)?.[0]??``)),r=new Set([...y.values()].flat().map(C)),i=n.some(t=>!r.has(t)&&!e.some(e=>S(t,e))),a=e=>n.some(t=>S(t,e))||i&&!y.has(e);return new Set(e.filter(e=>!a(e)))}function S(e,t){return[t,...y.get(t)??[]].map(C).some(t=>e.includes(t))||C(t).includes(e)}function C(e){return e.toLowerCase().replace(/[._-]/g,``)}const w=18e4,T=`Run the check again, or run the script yourself.`;function E(e,t){let n=JSON.stringify(e.map(({text:e})=>e));return s(async r=>{let{status:i,output:a}=await _(m,[`-I`,`-S`,`-X`,`utf8`,`-W`,`ignore`,`-c`,`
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

print("%d.%d.%d" % sys.version_info[:3], flush=True)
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
`],{env:t,cwd:r,input:n,timeoutMs:w}),[o=``,...s]=a.split(/\r?\n/).slice(0,-1);return e.map(({requiresPython:e},t)=>{let n=s[t]??``;if(i===`missing`)return{unchecked:`${m} is not installed`,hint:v.python};if(!/^\{"errors".*\]\}$/.test(n)||!/^\d+\./.test(o))return{unchecked:`${m} stopped before it reached this script`,hint:T};if(f(o.split(`.`).map(Number),e))return{unchecked:`it requires Python ${e??``}, and this is ${o}`,hint:v.python};let{errors:r,imports:a}=JSON.parse(n),c=`Python ${o} cannot parse this: `;return{errors:r.map(e=>({...e,message:c+e.message})),imports:a}})})}const D=[10,0,200];async function O(e,t){let n=await h(`dotnet`,t);if(n===void 0||p(n,D)){let t=n===void 0?`the .NET SDK (dotnet) is not installed`:`the .NET SDK ${n.join(`.`)} cannot check types without running the script`;return e.map(()=>({unchecked:t,hint:v.dotnet}))}let r=[];for(let{text:n}of e)r.push(await s(e=>k(n,e,t)));return r}async function k(e,t,n){u(d(t,`script.fsx`),`${e}\nlet _ = ()\n`);let{status:r,output:i}=await _(`dotnet`,[`fsi`,`--typecheck-only`,`--flaterrors`,`--utf8output`,`--preferreduilang:en-US`,`script.fsx`],{env:{...n,...g},cwd:t,timeoutMs:w}),o=[...i.matchAll(/script\.fsx\((\d+),(\d+)\): error (FS\d+): (.*)/g)],s=o.find(([,,,e])=>e===`FS0999`||e===`FS3217`);if(s!==void 0)return{unchecked:`its NuGet packages could not be restored (${a(s[4]?.replace(/^.*? : error /,``)??``,300)})`,hint:`Check each package's name and version, and that the NuGet feed can be reached.`};let c=o.filter(([,,,e])=>e!==`FS0971`).map(([,e,t,n=``,r=``])=>({line:Number(e),column:Number(t),message:`F# error ${n}: ${r.replace(/[\s\p{Cc}]+/gu,` `).trim()}`}));return r===0||c.length>0?{errors:c}:{unchecked:r===`timeout`?`dotnet fsi ran out of time`:`dotnet fsi failed: ${a(i.trim(),300)}`,hint:T}}async function A(e,t,n){let r=await j(`Python`,e,t.tree),i=await j(`FSharp`,e,t.tree),a=i.filter(P),o=i.filter(e=>!a.includes(e)),s=[...a.flatMap(e=>F(e,N)),...await M(r,E,n),...await M(o,O,n)];return l(e,c(s,t.configuration.settings))}async function j(n,{candidates:r},i){let a=[];for(let{path:o,record:s}of r){if(s.metadata.ProgrammingLanguage!==n)continue;let r=e(o,await i.read(o)??Buffer.alloc(0)),{requiresPython:c,dependencies:l=[]}=s;a.push({source:r,text:r.text.replace(t,`
`),requiresPython:c,dependencies:l})}return a}async function M(e,t,n){if(e.length===0)return[];let r=await t(e,n);return e.flatMap((e,t)=>F(e,r[t]??{errors:[]}))}const N={unchecked:`it names its own feed, local files or restore options, which could make the compiler run code`,hint:'Use only `#r "nuget: Name, 1.2.3"`, or have a reviewer run it.'};function P({source:e,text:t}){let{dependencies:n,findings:i}=r(e,`FSharp`),a=Array.from(t.matchAll(/#r\s*@?"+\s*nuget\s*:([^"]*)/gi),([,e=``])=>e),o=e=>/^[\w.-]+( *, *(Version *= *)?[\w.*+[\]-]+)?$/i.test(e.trim());return/#i\s*@?"/.test(t)||i.some(({rule:e})=>e===`not-self-contained`)||![...n,...a].every(o)}function F(e,t){return`unchecked`in t?[i(`compile`,{file:e.source.file},`This script went unchecked by its compiler: ${t.unchecked}.`,t.hint,`warning`)]:[...t.errors.map(t=>i(`compile`,L(e,t),t.message,"Mend this line; `accession run <file> -i <arc>` then tries the script on an ARC.")),...I(e,t.imports??[])]}function I(e,t){let r=new Map(t.toReversed().map(e=>[e.module,e])),a=x([...r.keys()],e.dependencies);return[...r.values()].filter(({module:e})=>a.has(e)).slice(0,n).map(t=>i(`undeclared-dependency`,L(e,t),`The script imports ${o(t.module)}, which neither Python nor a declared dependency seems to provide.`,`Add its package to \`dependencies\` in the \`# /// script\` block, as in \`"${b(t.module)}==1.2.3"\`.`))}function L({source:e,text:t},{line:n,column:r}){let i=t.split(`
`,n-1).reduce((e,t)=>e+t.length+1,0);return e.place(Math.min(i+r-1,t.trimEnd().length))}export{A as withCompilation};