import { INVESTIGATION } from "../../../tables/isa.js";
import type { DataKind } from "../../data-package/data-kind.js";

/** An Annotated Research Context. */
export const arc: DataKind = {
  id: "arc",
  recognises: (folder) => folder.file(INVESTIGATION) !== undefined,
  read: async (folder) => (await import("./read.js")).readArc(folder),
  scaffold: async ({ name }) => (await import("./scaffold.js")).newArc(name),
};
