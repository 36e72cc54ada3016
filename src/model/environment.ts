/** What only an entry point may get from the process, and passes down. */

export type Environment = Readonly<Record<string, string | undefined>>;

/** The variables that accession reads. Others are passed on as they are, since to git or a script, empty may mean something. */
const READ_BY_US = /^(ACCESSION_|GITHUB_|RUNNER_|XDG_)|^(HOME|LOCALAPPDATA|NO_COLOR|SOURCE_DATE_EPOCH)$|_PROXY$/i;

/** An empty variable counts as unset. Otherwise `ACCESSION_CACHE=$MISSPELT` would name the working folder. */
export function unsetEmptyVariables(env: Record<string, string | undefined>): Environment {
  for (const [name, value] of Object.entries(env)) {
    if (value === "" && READ_BY_US.test(name)) Reflect.deleteProperty(env, name);
  }
  return env;
}

export interface Clock {
  /** The value of `SOURCE_DATE_EPOCH`. */
  readonly epoch: string | undefined;
  readonly now: Date;
}

/** A key and where it came from. Messages may show `origin`, but never `text`. */
export interface KeyText {
  readonly text: string;
  readonly origin: string;
}

/** Reports how far a long job has come. It counts items unless `unit` is given. */
export type Progress = (activity: string, done: number, total: number, unit?: "bytes") => void;
