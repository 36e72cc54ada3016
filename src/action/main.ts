import { unsetEmptyVariables } from "../model/environment.js";
import { run } from "./run.js";

unsetEmptyVariables(process.env);
process.exitCode = await run();
