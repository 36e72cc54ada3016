/** The settings that git needs in a runner's checkout. */
import { mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, sep } from "node:path";
import type { Environment } from "../model/environment.js";
import { basicAuthorization, type Credentials } from "../text/secrets.js";

export interface Runner {
  readonly credentials: Credentials | undefined;
  /** The folder that the runner checks out into. */
  readonly workspace: string;
}

/** Every command needs these, because a sparse or partial checkout fetches objects while it reads. */
export function credentialSettings(credentials: Credentials | undefined): [key: string, value: string][] {
  if (credentials === undefined) return [];
  const key = `http.${credentials.serverUrl.replace(/\/?$/, "/")}.extraheader`;
  // The empty value clears the header that actions/checkout may have left, so that only one is sent.
  return [
    [key, ""],
    [key, `AUTHORIZATION: basic ${basicAuthorization(credentials.token)}`],
  ];
}

/**
 * In a container the checkout has another owner, and git refuses it. Where that is what `refusal` says, gives an
 * environment in which git trusts this one repository. Before 2.38, git takes that setting only from a file.
 */
export function safeDirectoryEnvironment(
  refusal: string,
  { workspace }: Runner,
  env: Environment,
): Environment | undefined {
  const refused = /(?:dubious ownership in repository at |unsafe repository \()'(.*)'/.exec(refusal)?.[1];
  if (refused === undefined || !(realpathSync(refused) + sep).startsWith(realpathSync(workspace) + sep)) {
    return undefined;
  }

  const home = env.HOME ?? homedir();
  const usual = [join(env.XDG_CONFIG_HOME ?? join(home, ".config"), "git", "config"), join(home, ".gitconfig")];
  const included = env.GIT_CONFIG_GLOBAL === undefined ? usual : [env.GIT_CONFIG_GLOBAL].filter(Boolean);
  const includes = included.map((path) => `[include]\npath = ${JSON.stringify(path)}\n`);
  const file = join(mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), "accession-")), "gitconfig");
  writeFileSync(file, `${includes.join("")}[safe]\ndirectory = ${JSON.stringify(refused)}\n`);
  return { ...env, GIT_CONFIG_GLOBAL: file };
}
