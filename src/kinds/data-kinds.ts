import type { DataKind } from "../package-folder/data-kind.js";
import { biobrick } from "./biobrick/kind.js";
import { croissant } from "./croissant/kind.js";
import { datapm } from "./datapm/kind.js";
import { faang } from "./faang/kind.js";
import { microdata } from "./microdata/kind.js";
import { plainData } from "./plain-data/kind.js";
import { rde } from "./rde/kind.js";
import { refpack } from "./refpack/kind.js";
import { roCrate } from "./ro-crate/kind.js";
import { spatialpack } from "./spatialpack/kind.js";

/** In the order of detection: those known by a file's name, then those known by its content, then plain data. */
export const DATA_KINDS: readonly DataKind[] = [
  refpack,
  biobrick,
  spatialpack,
  datapm,
  roCrate,
  rde,
  microdata,
  croissant,
  faang,
  plainData,
];
