/** A draft is always a script, so the readers of the data kinds stay out of the browser. */
export function readDataPackage(): never {
  throw new Error("A data package cannot be checked in the browser.");
}
