// Generated from schemas/script-index.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";
import type { Metadata } from "./metadata.js";

/**
 * index/index.json and index/preview.json: scripts in the shape that arc-validate reads. Absent text is empty, absent lists are empty, and nothing is null.
 */
export type ScriptIndex = {
  /**
   * The script's path from the registry's root.
   */
  RepoPath: string;
  /**
   * The script's file name.
   */
  FileName: string;
  /**
   * When its bytes last changed.
   */
  LastUpdated: string;
  /**
   * Its MD5 in upper-case hex, for old clients.
   */
  ContentHash: string;
  /**
   * Its frontmatter.
   */
  Metadata: Metadata;
  /**
   * The SHA-256 of its text as UTF-8 with LF line ends.
   */
  Sha256: string;
  /**
   * The revision that published it; 0 for a preview.
   */
  Revision: number;
}[];

export const validateScriptIndex: Validator<ScriptIndex>;
