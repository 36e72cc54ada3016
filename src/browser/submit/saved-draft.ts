import { isRecord } from "../../model/json-schema.js";
import type { Draft } from "../checker/draft.js";

export interface SavedDraft extends Draft {
  /** Whether it holds work that starting again would lose. */
  readonly isEdited: boolean;
}

/** Several registries can share one host. */
const KEY = `accession:draft:${new URL(".", location.href).pathname}`;

export function savedDraft(): SavedDraft | undefined {
  try {
    const saved: unknown = JSON.parse(localStorage.getItem(KEY) ?? "null");
    if (!isRecord(saved) || typeof saved.text !== "string") return undefined;
    const language = saved.language === "FSharp" ? "FSharp" : "Python";
    return { text: saved.text, language, isEdited: saved.isEdited !== false };
  } catch {
    return undefined;
  }
}

/** Returns whether the browser kept it. */
export function saveDraft(draft: SavedDraft): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
