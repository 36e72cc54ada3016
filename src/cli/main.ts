#!/usr/bin/env node
import { unsetEmptyVariables } from "../model/environment.js";
import { run } from "./program.js";

unsetEmptyVariables(process.env);
// A closed pipe, as in `accession check | head`, is no failure.
process.stdout.on("error", () => undefined);
process.exitCode = await run(process.argv);
