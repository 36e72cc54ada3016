/** Environment variables, as an entry point passes them down. */
export type Environment = Readonly<Record<string, string | undefined>>;
