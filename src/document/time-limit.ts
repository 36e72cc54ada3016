import { createContext, Script } from "node:vm";
import { MAX_SCHEMA_SECONDS } from "../model/limits.js";

const context = createContext({ work: undefined });
const callWork = new Script("work()");

/** Only a `vm` time-out can interrupt synchronous work. Throws `ERR_SCRIPT_EXECUTION_TIMEOUT`. The browser replaces this file. */
export function withTimeLimit<T>(work: () => T): T {
  context.work = work;
  return callWork.runInContext(context, { timeout: MAX_SCHEMA_SECONDS * 1000 }) as T;
}
