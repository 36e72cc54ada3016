import { chromium } from "playwright-core";
import { onPath } from "./tools.js";

export const CHROMIUM = onPath("chromium", "google-chrome", "chromium-browser");

export const launch = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ["--disable-quic", "--disable-background-networking"] });

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
