import { own } from "../../model/json-schema.js";
import { LANGUAGES } from "../../model/language.js";
import { wordsOf } from "../../text/search.js";
import { shorten } from "../../text/wording.js";
import { BRIEF, firstWithin } from "./allowance.js";
import type { ShownPackage, ShownVersion } from "./packages.js";
import type { Card } from "../pages/parts/card.js";

export function statesOf({ published, yanked, version }: ShownVersion): string[] {
  const states: string[] = [];
  if (!published) states.push("preview");
  if (yanked !== null) states.push("yanked");
  if (/^[\d.]+-/.test(version)) states.push("prerelease");
  return states;
}

export function languageLabel({ metadata }: ShownVersion): string {
  return own(LANGUAGES, metadata.ProgrammingLanguage ?? "")?.label ?? "";
}

export function cardOf(shown: ShownVersion, deprecated = false): Card {
  const { name, version, kind, metadata, published } = shown;
  return {
    name,
    version,
    summary: shorten(metadata.Summary.trim(), 400),
    kind,
    language: languageLabel(shown),
    tags: firstWithin([...new Set((metadata.Tags ?? []).map(({ Name }) => Name))], BRIEF.characters),
    authors: firstWithin(
      (metadata.Authors ?? []).map(({ FullName }) => FullName),
      BRIEF.characters,
    ),
    date: published?.at.slice(0, 10) ?? "",
    states: deprecated ? [...statesOf(shown), "deprecated"] : statesOf(shown),
  };
}

/** The cards with what search needs besides. They are in the same order as their packages. */
export function searchableCards(cards: readonly Card[], packages: readonly ShownPackage[]): Card[] {
  return cards.map((card, at) => {
    const { Title, Description = "" } = packages[at]?.leading.metadata ?? {};
    const text = `${typeof Title === "string" ? Title : ""} ${Description}`;
    return { ...card, words: wordsOf(text.slice(0, BRIEF.characters)) };
  });
}
