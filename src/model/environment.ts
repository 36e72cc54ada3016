/** Environment variables, as an entry point passes them down. */
export type Environment = Readonly<Record<string, string | undefined>>;

export interface Clock {
  /** The value of `SOURCE_DATE_EPOCH`. */
  readonly epoch: string | undefined;
  readonly now: Date;
}
