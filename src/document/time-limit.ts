import { createContext, Script } from "node:vm";
import { LIMITS } from "../model/limits.js";

const context = createContext({ work: undefined });
const callWork = new Script("work()");

/** Only a script's time-out can interrupt work that never yields. It throws `ERR_SCRIPT_EXECUTION_TIMEOUT`. */
export function withTimeLimit<T>(work: () => T): T {
  context.work = work;
  return callWork.runInContext(context, { timeout: LIMITS.schemaSeconds * 1000 }) as T;
}
