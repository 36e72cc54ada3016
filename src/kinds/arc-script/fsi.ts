/** `dotnet fsi` takes some of a script's arguments for itself. */

/** `dotnet` shows its help for these, or reads a file of arguments, unless they come after `--`. */
const TAKEN = /^(--help$|[-/][h?]$|@)/;
/** F# joins these to the next argument, as in `-d:5`, wherever they stand. */
export const JOINED_BY_FSI = /^[-/][drI]$/;

/** What becomes of an argument under a plain `dotnet fsi <script> <arguments>`; nothing if it arrives. */
export function fateUnderFsi(argument: string): string | undefined {
  if (TAKEN.test(argument)) return "takes it for itself, and never starts the script";
  return JOINED_BY_FSI.test(argument) ? `joins it to the next argument, as in ${argument}:5` : undefined;
}
