/**
 * The checker behind the submit pages. As a worker it keeps typing smooth, can be ended when a policy runs away, and may
 * compile policies, which the pages' content security policy forbids.
 */
import { AccessionError, errorMessage } from "../../model/errors.js";
import { Refusal } from "../../model/finding.js";
import { releaseId } from "../../model/release.js";
import { findRelease } from "../../store/published.js";
import { checkDraft } from "./check-draft.js";
import type { DraftAnswer, DraftRequest, DraftService } from "./draft.js";
import { fromFile, fromLatest, fromTemplate } from "./initial-draft.js";
import { servedRegistry, type ServedRegistry } from "./served-registry.js";

interface Message {
  readonly data: DraftRequest;
  /** The answer goes to the port that came with the request. */
  readonly ports: readonly [{ postMessage(answer: DraftAnswer): void }];
}

declare const self: { onmessage: (message: Message) => Promise<void> };

let loaded: ServedRegistry | undefined;

/** This code runs from the site's `assets/`. */
async function registry(): Promise<ServedRegistry> {
  return (loaded ??= await servedRegistry(new URL("../", import.meta.url)));
}

const service: DraftService = {
  check: async (draft) => checkDraft(await registry(), draft),
  template: (template) => Promise.resolve(fromTemplate(template)),
  nextVersion: async (name) => fromLatest((await registry()).published, name),
  open: ({ name, bytes }) => Promise.resolve(fromFile(name, Buffer.from(bytes))),
  async isPublished(id) {
    const { published } = await registry();
    return (await findRelease(published, releaseId(id))) !== undefined;
  },
  // The script's page loads none of the code for data.
  async checkFolder(draft, onStep) {
    const { checkFolder } = await import("./folder/check-folder.js");
    return (await checkFolder(await registry(), draft, onStep)).report;
  },
  zipFolder: async (order, onStep) =>
    (await import("./folder/check-folder.js")).zipFolder(await registry(), order, onStep),
  async nextFolder(name, onStep) {
    const { nextFolder } = await import("./folder/next-folder.js");
    return nextFolder((await registry()).published, name, onStep);
  },
};

function problemOf(error: unknown): string {
  if (error instanceof Refusal) return `${error.message} ${error.finding.hint}`;
  return error instanceof AccessionError ? `${error.message} ${error.hint}` : errorMessage(error);
}

self.onmessage = async ({ data: { method, argument }, ports: [port] }) => {
  try {
    port.postMessage({ value: await service[method](argument as never, (step) => port.postMessage({ step })) });
  } catch (error) {
    port.postMessage({ problem: problemOf(error) });
  }
};
