import { realpathSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { getInput, setSecret } from "@actions/core";
import { basicAuthorization } from "../git/remote.js";
import type { Environment } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import type { SigningKey } from "../publish/signing.js";
import { quote, series } from "../text/wording.js";

export interface Inputs {
  readonly mode: "auto" | "check" | "publish";
  /** The registry's root, as an absolute path. */
  readonly root: string;
  readonly files: string;
  readonly strict: boolean;
  readonly compile: boolean;
  readonly dryRun: boolean;
  readonly comment: boolean;
  readonly token: string | undefined;
  readonly signingKey: SigningKey | undefined;
  readonly indexBranch: string | undefined;
  /** An absolute path. */
  readonly siteDir: string | undefined;
}

function choice<T extends string>(name: string, choices: readonly [T, ...T[]]): T {
  const given = getInput(name) || choices[0];
  const chosen = choices.find((option) => option === given.toLowerCase());
  if (chosen !== undefined) return chosen;
  throw new UsageError(
    `The input ${name} is ${quote(given)}; expected ${series(choices, "or")}.`,
    `Write \`${name}: ${choices[0]}\` in the workflow, or leave it out.`,
  );
}

const flag = (name: string): boolean => choice(name, ["false", "true"]) === "true";

export function readInputs(): Inputs {
  const token = getInput("token") || undefined;
  // The runner masks the token itself, but not the form in which git sends it.
  if (token !== undefined) setSecret(basicAuthorization(token));
  const key = getInput("signing-key");
  const inWorkspace = (path: string): string => resolve(process.env.GITHUB_WORKSPACE ?? ".", path);
  const root = inWorkspace(getInput("path"));
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() !== true) {
    throw new UsageError(
      `The input path is ${quote(getInput("path"))}, and there is no such folder.`,
      "Set `path` to the registry's root, and put actions/checkout before this step.",
    );
  }
  // A link is the pull request's to choose, and could lead to a place where the base has no index.
  const fromWorkspace = relative(inWorkspace("."), root);
  if (
    !fromWorkspace.startsWith("..") &&
    realpathSync(root) !== resolve(realpathSync(inWorkspace(".")), fromWorkspace)
  ) {
    throw new UsageError(
      `The input path, ${quote(getInput("path"))}, leads through a symbolic link.`,
      "Put the registry's own folder back in that place.",
    );
  }
  return {
    mode: choice("mode", ["auto", "check", "publish"]),
    root,
    files: getInput("files"),
    strict: flag("strict"),
    compile: flag("compile"),
    dryRun: flag("dry-run"),
    comment: flag("comment"),
    signingKey: key === "" ? undefined : { text: key, origin: "The input signing-key" },
    siteDir: getInput("site-dir") === "" ? undefined : inWorkspace(getInput("site-dir")),
    indexBranch: getInput("index-branch") || undefined,
    token,
  };
}

/** What child processes get: no input, since those hold the token and the signing key, and no runner token. */
export function childEnvironment(): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(INPUT|ACTIONS)_/.test(name));
  return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
}
