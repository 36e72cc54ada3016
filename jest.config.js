import { availableParallelism } from "node:os";

export default {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts"],
  testTimeout: 120_000,
  extensionsToTreatAsEsm: [".ts", ".tsx"],
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  transform: { "\\.tsx?$": "<rootDir>/scripts/jest-transform.js" },
  globalSetup: "<rootDir>/scripts/jest-setup.js",
  testSequencer: "<rootDir>/scripts/jest-sequencer.js",
  // The extra worker uses a core while another waits out a retry or a time limit.
  maxWorkers: availableParallelism() + 1,
  // A worker keeps the modules of every file that it has run, and a large process is slow to fork and to exit.
  workerIdleMemoryLimit: "200MB",
  // On a busy machine the default half second ends workers that are already exiting. An open handle is still reported.
  workerGracefulExitTimeout: 5000,
};
