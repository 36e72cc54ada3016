import hljs from "highlight.js/lib/core";
import fsharp from "highlight.js/lib/languages/fsharp";
import python from "highlight.js/lib/languages/python";

hljs.registerLanguage("fsharp", fsharp);
hljs.registerLanguage("python", python);

/** Source as escaped HTML with spans. The browser shares this file. */
export function highlight(source: string, language: string): string {
  return hljs.highlight(source, { language: language === "Python" ? "python" : "fsharp", ignoreIllegals: true }).value;
}
