import { isRecord } from "../../model/json-schema.js";
import type { Draft } from "../checker/draft.js";
import { store, stored } from "./storage.js";

export interface SavedDraft extends Draft {
  /** Whether it holds work that starting again would lose. */
  readonly isEdited: boolean;
}

/** Several registries can share one host. */
const KEY = `accession:draft:${new URL(".", location.href).pathname}`;

export function savedDraft(): SavedDraft | undefined {
  const saved = stored(KEY);
  if (!isRecord(saved) || typeof saved.text !== "string") return undefined;
  const language = saved.language === "FSharp" ? "FSharp" : "Python";
  return { text: saved.text, language, isEdited: saved.isEdited !== false };
}

/** Returns whether the browser kept it. */
export function saveDraft(draft: SavedDraft): boolean {
  return store(KEY, draft);
}
