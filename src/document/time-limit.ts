import { createContext, Script } from "node:vm";
import { MAX_SCHEMA_SECONDS } from "../model/limits.js";

const context = createContext({ work: undefined });
const callWork = new Script("work()");

/** Only a script's time-out can interrupt work that never yields. It throws `ERR_SCRIPT_EXECUTION_TIMEOUT`. */
export function withTimeLimit<T>(work: () => T): T {
  context.work = work;
  return callWork.runInContext(context, { timeout: MAX_SCHEMA_SECONDS * 1000 }) as T;
}
