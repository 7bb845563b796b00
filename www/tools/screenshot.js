// Takes docs/screenshot.png from the built page: `node www/tools/screenshot.js`.

import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
await page.goto(new URL("../../dist/dpa-check.html", import.meta.url).href);
await page.getByRole("button", { name: "Try an example" }).click();
await page.locator('[data-status="partial"] .card-head button').first().click();
await page.locator("mark.current").first().waitFor();
await page.mouse.move(0, 0);
await page.evaluate(async () => {
  // The page scrolls to the passage in the next frame.
  await new Promise(requestAnimationFrame);
  const landmarks = [...document.querySelectorAll(".sheet .heading, mark.current")];
  const passage = landmarks.findIndex((element) => element.matches("mark"));
  const above = landmarks[passage - 1];
  if (above instanceof HTMLElement) document.querySelector(".sheet")?.scrollTo(0, above.offsetTop - 20);
  scrollTo(0, 0);
});
await page.screenshot({ path: fileURLToPath(new URL("../../docs/screenshot.png", import.meta.url)) });
await browser.close();
