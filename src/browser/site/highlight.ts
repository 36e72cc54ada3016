import hljs from "highlight.js/lib/core";
import fsharp from "highlight.js/lib/languages/fsharp";
import python from "highlight.js/lib/languages/python";

hljs.registerLanguage("fsharp", fsharp);
hljs.registerLanguage("python", python);

/** The F# grammar takes quadratic time on a run of white space. */
const LONG_BLANK = /\s{500}/;
/** Far deeper, the highlighter's stack overflows, at a depth that differs from run to run. */
const MAX_DEPTH = 100;

/** Source as escaped HTML with spans; nothing if it is to stay plain. */
export function highlight(source: string, language: string): string | undefined {
  if (LONG_BLANK.test(source)) return undefined;
  const options = { language: language === "Python" ? "python" : "fsharp", ignoreIllegals: true };
  const { value, errorRaised } = hljs.highlight(source, options);
  return errorRaised !== undefined || nestsTooDeep(value) ? undefined : value;
}

function nestsTooDeep(html: string): boolean {
  let depth = 0;
  for (const [tag] of html.matchAll(/<\/?span/g)) {
    depth += tag === "<span" ? 1 : -1;
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}
