import { webLink } from "../text/links.js";
import { isPlain } from "./plain-text.js";

const LONGEST_ADDRESS = 300;
const MOST_LICENCES = 20;

const CREATIVE_COMMONS = ["BY", "BY-SA", "BY-ND", "BY-NC", "BY-NC-SA", "BY-NC-ND"].flatMap((terms) =>
  ["1.0", "2.0", "2.5", "3.0", "4.0"].map((version) => `CC-${terms}-${version}`),
);
const GNU = ["GPL-2.0", "GPL-3.0", "LGPL-2.0", "LGPL-2.1", "LGPL-3.0", "AGPL-3.0", "GFDL-1.3"].flatMap((id) => [
  id,
  `${id}-only`,
  `${id}-or-later`,
]);
const FOR_DATA = `CC0-1.0 CC-PDDC CC-PDM-1.0 CC-BY-3.0-DE CC-BY-3.0-IGO CDLA-Permissive-1.0 CDLA-Permissive-2.0
  CDLA-Sharing-1.0 C-UDA-1.0 DL-DE-BY-2.0 DL-DE-ZERO-2.0 etalab-2.0 NLOD-1.0 NLOD-2.0 ODbL-1.0 ODC-By-1.0 OGL-Canada-2.0
  OGL-UK-1.0 OGL-UK-2.0 OGL-UK-3.0 O-UDA-1.0 PDDL-1.0`;
const FOR_SOFTWARE = `0BSD AFL-3.0 Apache-2.0 Artistic-2.0 BSD-2-Clause BSD-3-Clause BSD-4-Clause BSL-1.0 CECILL-2.1
  CECILL-B CECILL-C ECL-2.0 EPL-1.0 EPL-2.0 EUPL-1.1 EUPL-1.2 ISC MIT MIT-0 MPL-2.0 MS-PL NCSA OSL-3.0 Unlicense Zlib`;

/** The SPDX identifiers that research uses. They are matched in any case, but their pages have only one. */
const SPDX_IDS = [...CREATIVE_COMMONS, ...GNU, ...`${FOR_DATA} ${FOR_SOFTWARE}`.split(/\s+/)];
const BY_LOWER_CASE = new Map(SPDX_IDS.map((id) => [id.toLowerCase(), id]));

export interface StatedLicence {
  readonly name: string;
  /** Where its terms are, if it is a known SPDX identifier or itself an address. */
  readonly url: string | undefined;
}

/** Takes the field `License`, in which several licences are joined by `; `. */
export function licencesOf(stated: unknown): StatedLicence[] {
  if (typeof stated !== "string" || stated.trim() === "") return [];
  const names = stated.split("; ");
  // So many parts are the clauses of one licence's terms.
  if (names.length > MOST_LICENCES) return [{ name: stated, url: undefined }];
  return names.map((name) => ({ name, url: termsOf(name.trim()) }));
}

function termsOf(name: string): string | undefined {
  const id = BY_LOWER_CASE.get(name.toLowerCase());
  if (id !== undefined) return `https://spdx.org/licenses/${id}.html`;
  return isPlain(name, LONGEST_ADDRESS) ? webLink(name) : undefined;
}
