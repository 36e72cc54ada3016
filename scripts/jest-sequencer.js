import TestSequencer from "@jest/test-sequencer";

const isEndToEnd = ({ path }) => path.includes("end-to-end");

/**
 * Starts the end-to-end files first. In a fresh checkout jest has no timings and takes a small file for a quick one,
 * so a slow one could start last and run while the other cores idle.
 */
export default class extends TestSequencer {
  sort(tests) {
    return super.sort(tests).toSorted((a, b) => isEndToEnd(b) - isEndToEnd(a));
  }
}
