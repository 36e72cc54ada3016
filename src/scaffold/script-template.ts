/** Apart from script.ts, because the submit page imports this and has no Node types. */
import type { Language } from "../model/language.js";

/** What a new script starts from. A language's name stands for its default template, which needs no dependency. */
export type ScriptTemplate = Language | "arcexpect";

export const TEMPLATE_LANGUAGES: Readonly<Record<ScriptTemplate, Language>> = {
  Python: "Python",
  FSharp: "FSharp",
  arcexpect: "Python",
};
