/** A script's source, and its changed lines. The build and the browser both render them. */
import type { VNode } from "preact";
import { count, shorten } from "../../../text/wording.js";

const MAX_CHARACTERS = 200_000;

/** The browser highlights the `code` element. */
export function SourceLines({ source }: { readonly source: string }): VNode {
  const text = shorten(source.replace(/\n$/, ""), MAX_CHARACTERS);
  const numbers = text.split("\n").map((_, at) => at + 1);
  return (
    <div class="scroller" tabindex={0} role="group" aria-label="Source code">
      <pre class="numbers" aria-hidden="true">
        {numbers.join("\n")}
      </pre>
      <pre>
        <code>{text}</code>
      </pre>
    </div>
  );
}

export function diffSummary(diff: string): string {
  const lines = (sign: string): number => diff.split(`\n${sign}`).length - 1;
  return `${count(lines("+"), "line")} added, ${lines("-")} removed`;
}

export function DiffLines({ diff }: { readonly diff: string }): VNode {
  // Lines that start with the same sign stay together.
  const runs = `${shorten(diff, MAX_CHARACTERS)}\n`.match(/([^\n])[^\n]*\n(?:\1[^\n]*\n)*/g) ?? [];
  return (
    <div class="scroller" tabindex={0} role="group" aria-label="Changed lines">
      <pre class="diff">
        {runs.map((text) => (
          <DiffRun text={text} />
        ))}
      </pre>
    </div>
  );
}

function DiffRun({ text }: { readonly text: string }): VNode {
  if (text.startsWith("+")) return <ins>{text}</ins>;
  if (text.startsWith("-")) return <del>{text}</del>;
  return <span class={text.startsWith("@") ? "hunk" : undefined}>{text}</span>;
}
