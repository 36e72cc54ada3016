/** A browser cannot interrupt a function. The page ends the whole worker instead, when it takes too long. */
export function withTimeLimit<T>(work: () => T): T {
  return work();
}
