#!/usr/bin/env node
import { run } from "./program.js";

// A closed pipe, as in `accession check | head`, is no failure.
process.stdout.on("error", () => undefined);
process.exitCode = await run(process.argv);
