/** What only an entry point may get from the process, and passes down. */

export type Environment = Readonly<Record<string, string | undefined>>;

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
