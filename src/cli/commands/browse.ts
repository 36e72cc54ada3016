import { leadingRelease } from "../../model/release.js";
import { json } from "../../report/json.js";
import { catalogText, packageText } from "../../report/packages.js";
import { connect, requestFor, type ClientOptions } from "../client.js";
import type { Terminal } from "../terminal.js";

export async function searchCommand(terminal: Terminal, options: ClientOptions, words: string[]): Promise<number> {
  const rows = await (await connect(terminal, options)).search(words.join(" "));
  terminal.print(options.format === "json" ? json(rows) : catalogText(rows));
  return 0;
}

export async function infoCommand(
  terminal: Terminal,
  options: ClientOptions,
  [wanted = ""]: string[],
): Promise<number> {
  const registry = await connect(terminal, options);
  const { name, range } = requestFor(wanted);
  const record = await registry.get(name);
  const release = wanted.includes("@") ? await registry.resolve(name, range) : leadingRelease(record.releases);
  terminal.print(options.format === "json" ? json({ ...release, ...record }) : packageText(record, release));
  return 0;
}
