import { once } from "node:events";
import { CHROMIUM, launch } from "../support/browser.js";
import { CLI, start, succeed } from "../support/cli.js";
import { inside } from "../support/data.js";
import { folder, PROJECT, read } from "../support/folders.js";
import { describeWith } from "../support/tools.js";

const README = `# Ponds
<!-- hidden -->
CO<sub>2</sub> in ponds. See [the files](#files) and [the table](ponds.csv).

![PNG](a.png) ![JPEG](a.jpeg) ![WebP](a.webp) ![GIF](a.gif) ![SVG](a.svg) ![Far](https://example.org/a.png)

## Files
`;
const rowOf = (at) => [
  `P${at}`,
  ["north", "south", "north", "<b>east</b>"][at % 4],
  `2026-0${1 + (at % 9)}-1${at % 7}`,
  at % 11 === 0 ? "" : (5 + Math.sin(at) + Math.cos(at * 2.3)).toFixed(2),
  (at * at) % 37,
  at % 3 === 0,
];
const TABLE = `id,site,date,depth,frogs,dry\n${Array.from({ length: 300 }, (_, at) => rowOf(at)).join("\n")}\n`;

describeWith("Chromium", CHROMIUM)("a data package's page, from `serve`", () => {
  let browser, server, url;
  beforeAll(async () => {
    browser = await launch();
    const blank = await browser.newPage();
    const image = async (type) =>
      Buffer.from(
        await blank.evaluate(`document.createElement("canvas").toDataURL("${type}").split(",")[1]`),
        "base64",
      );
    const root = folder(
      inside({
        "package.yml": "Summary: Ponds.\nLicense: CC0-1.0\nAuthors:\n  - FullName: Example Author\nPublish: true\n",
        "README.md": README,
        "ponds.csv": TABLE,
        "a.png": await image("image/png"),
        "a.jpeg": await image("image/jpeg"),
        "a.webp": await image("image/webp"),
        "a.gif": Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64"),
        "a.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
      }),
    );
    await succeed(root, "publish");
    server = start(process.execPath, [CLI, "-C", root, "serve", "--port", "0"]);
    await once(server.child.stdout, "data");
    [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(server.output.stdout);
  });
  afterAll(async () => {
    server?.child.kill();
    await Promise.all([server?.done, browser?.close()]);
  });

  test.each([
    [1200, "light"],
    [360, "dark"],
  ])("shows its images and rows at %i px, %s", async (width, colorScheme) => {
    const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme });
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => !request.url().startsWith(url) && problems.push(request.url()));
    await page.goto(`${url}/package/leaf/`);
    const widths = await page.locator("#readme img").evaluateAll((all) => all.map((image) => image.naturalWidth));
    expect(widths).toEqual([300, 300, 300, 1]);
    expect(await page.locator("#readme").textContent()).not.toMatch(/hidden|<sub>/);
    await page.getByRole("link", { name: "the files" }).click();
    expect(await page.locator("#readme :target").textContent()).toBe("Files");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.locator("#readme").getByRole("link", { name: "SVG" }).click(),
    ]);
    expect(download.suggestedFilename()).toBe("a.svg");

    const rows = page.getByRole("group", { name: "First rows of ponds.csv" });
    expect(await rows.locator("tbody tr").count()).toBe(10);
    expect(await rows.getByRole("img").count()).toBe(3);
    expect(await rows.textContent()).toContain("north 50%<b>east</b> 25%");
    await page.evaluate(read(PROJECT, "node_modules/axe-core/axe.min.js"));
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    expect(violations.filter(({ impact }) => ["serious", "critical"].includes(impact))).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toEqual(width);
    expect(problems).toEqual([]);
  });
});
