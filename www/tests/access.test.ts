// Keyboard use, screen sizes, and axe-core's rules on every view.

import assert from "node:assert/strict";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { type Setting, scenario } from "./browser";
import { button, check, choose, exampleFile, openFinding, paste, showing, weakerDraft } from "./user";

async function audit(page: Page, view: string) {
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ preload: false, resultTypes: ['violations'] })",
  );
  const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${view}: ${id}: ${html}`));
  assert.deepEqual(faults, []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${view} is too wide`);
}

async function auditEveryView(page: Page) {
  await paste(page, "");
  await page.getByRole("alert").waitFor();
  await audit(page, "start");
  await button(page, "About and credits").click();
  await audit(page, "about");
  await page.keyboard.press("Escape");

  await paste(page, "The Processor shall assist the Controller with data protection impact assessments.");
  await showing(page, "Pasted text");
  await audit(page, "clause");

  await check(page);
  await openFinding(page, "R7");
  await audit(page, "findings");
  for (const tab of (await page.getByRole("tab").all()).slice(1)) {
    await tab.click();
    await audit(page, await tab.innerText());
  }

  await choose(page, exampleFile, weakerDraft);
  await page.getByRole("radio", { name: "Separate agreements" }).click();
  await button(page.getByRole("rowheader"), weakerDraft.name).waitFor();
  await audit(page, "portfolio");
  await page.getByRole("radio", { name: "Two versions" }).click();
  await page.getByRole("heading", { name: "What changed" }).waitFor();
  await audit(page, "versions");
}

const SCREENS: Record<string, Setting> = {
  "a laptop in light colours": { colorScheme: "light" },
  "a tablet in dark colours": { colorScheme: "dark", viewport: { width: 768, height: 1024 }, hasTouch: true },
};

for (const [screen, setting] of Object.entries(SCREENS)) {
  scenario(`on ${screen}, every view fits and passes axe-core`, auditEveryView, { ...setting, prepare: axe.source });
}

scenario("a review can be made with the keyboard alone", async (page) => {
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      if (await page.evaluate((wanted) => document.activeElement?.matches(wanted), selector)) return;
    }
    assert.fail(`Tab does not reach ${selector}`);
  };
  await tabTo(".example");
  await page.keyboard.press("Enter");
  await showing(page, "example-dpa.md");
  await tabTo(".tile");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await page.locator('[data-requirement="R2"] :focus').waitFor();
  await tabTo(".decision input");
  await page.keyboard.press("ArrowLeft");
  await tabTo("#pick-evidence");
  await page.keyboard.press("Enter");
  await page.locator(".pick:focus").waitFor();
  await page.keyboard.press("Enter");
  await button(page.locator('[data-requirement="R2"][data-status="contradicted"]'), "Your evidence").waitFor();
});
