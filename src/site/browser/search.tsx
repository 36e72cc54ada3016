import { render } from "preact";
import { searchOver } from "../../text/search.js";
import { compareText, count } from "../../text/wording.js";
import { Cards, type Card } from "../pages/card.js";

const STEP = 50;
const FACETS: Readonly<Record<string, (card: Card) => readonly string[]>> = {
  tag: (card) => card.tags,
  language: (card) => [card.language],
  kind: (card) => [card.kind],
};

/** Search as you type. The form's state lives in the URL, so that a search can be shared and returned to. */
export async function enableSearch(form: HTMLFormElement, root: string): Promise<void> {
  const results = document.querySelector("#results");
  const tally = document.querySelector("#tally");
  const response = await fetch(`${root}packages/search.json`);
  if (results === null || tally === null || !response.ok) return;
  const cards = (await response.json()) as Card[];
  const search = searchOver(cards);
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];

  const asked = new URLSearchParams(location.search);
  for (const field of fields) {
    const facet = FACETS[field.name];
    const value = asked.get(field.name) ?? "";
    const choices =
      facet === undefined ? [] : [...new Set([...cards.flatMap(facet), value])].filter((choice) => choice !== "");
    for (const choice of choices.sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()))) {
      field.append(new Option(choice, choice));
    }
    field.value = value;
  }

  const show = (limit: number): void => {
    const state = new URLSearchParams(
      fields.filter(({ value }) => value !== "").map(({ name, value }) => [name, value]),
    );
    const matches = search(state.get("q") ?? "").filter((card) =>
      [...state].every(([name, value]) => FACETS[name]?.(card).includes(value) ?? true),
    );
    history.replaceState(null, "", state.size === 0 ? location.pathname : `?${state.toString()}`);
    tally.textContent =
      matches.length === 0 ? "No package matches. Try fewer words or filters." : count(matches.length, "package");
    render(
      <>
        <Cards cards={matches.slice(0, limit)} root={root} />
        {matches.length > limit && (
          <button type="button" class="more" onClick={() => show(limit + STEP * 4)}>
            Show more
          </button>
        )}
      </>,
      results,
    );
  };
  results.replaceChildren();
  form.hidden = false;
  form.addEventListener("input", () => show(STEP));
  form.addEventListener("submit", (event) => event.preventDefault());
  show(STEP);
}
