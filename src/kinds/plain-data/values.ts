/** These files only add to `package.yml`, so what is not as their format has it is passed over. */
import { isRecord } from "../../model/json-schema.js";

export function textIn(node: unknown, key: string): string | undefined {
  const value = isRecord(node) ? node[key] : undefined;
  return typeof value === "string" && value.trim() !== "" ? value.trim() : undefined;
}

/** A single value counts as a list of one. */
export function listIn(node: unknown, key: string): unknown[] {
  return [isRecord(node) ? (node[key] ?? []) : []].flat();
}

export function textsIn(node: unknown, key: string): string[] {
  return listIn(node, key).filter((value) => typeof value === "string");
}
