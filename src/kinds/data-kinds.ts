import type { DataKind } from "./data-package/data-kind.js";
import { arc } from "./formats/arc/kind.js";
import { biobrick } from "./formats/biobrick/kind.js";
import { croissant } from "./formats/croissant/kind.js";
import { datapm } from "./formats/datapm/kind.js";
import { faang } from "./formats/faang/kind.js";
import { microdata } from "./formats/microdata/kind.js";
import { plainData } from "./formats/plain-data/kind.js";
import { rde } from "./formats/rde/kind.js";
import { refpack } from "./formats/refpack/kind.js";
import { roCrate } from "./formats/ro-crate/kind.js";
import { spatialpack } from "./formats/spatialpack/kind.js";

/** In the order of detection: those known by a file's name, then those known by its content, then plain data. */
export const DATA_KINDS: readonly DataKind[] = [
  refpack,
  biobrick,
  spatialpack,
  datapm,
  arc,
  roCrate,
  rde,
  microdata,
  croissant,
  faang,
  plainData,
];
