/** Tells a crash in a dependency from one in the script. Indirect dependencies are not pinned, so they can break. */

/** `python`: the interpreter is too old for it. `versions`: two packages no longer fit together. */
export type DependencyCrash = "python" | "versions";

/** Goes by the last frame and the last exception of Python's traceback. */
export function dependencyCrash(output: string): DependencyCrash | undefined {
  const lastFrame = output.slice(Math.max(output.lastIndexOf('\n  File "'), 0));
  if (!/^\n {2}File "[^"\n]*[\\/]site-packages[\\/]/.test(lastFrame)) return undefined;
  if (/^SyntaxError\b/m.test(lastFrame)) return "python";
  return /^(ImportError|ModuleNotFoundError)\b/m.test(lastFrame) ? "versions" : undefined;
}
