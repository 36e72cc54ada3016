/** The text of a key, and where it came from. Messages may repeat only the latter. */
export interface KeyText {
  readonly text: string;
  readonly origin: string;
}
