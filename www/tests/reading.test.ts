// Finding one's way in a result.

import assert from "node:assert/strict";
import { scenario } from "./browser";
import { button, card, check, EXAMPLE, exported, exportedReport, file, openFinding, paste, sheet } from "./user";

const SECRECY =
  "The Processor shall ensure that all persons who process the personal data are bound by confidentiality.";
const AUDITS = "The Processor shall allow for and contribute to audits, including inspections, by the Controller.";

scenario("a finding leads to its passage, and a passage to its finding", async (page) => {
  await check(page);
  const found = (await exportedReport(page)).requirements.filter(({ evidence }) => evidence.length === 1);
  const last = found.toSorted((a, b) => (a.evidence[0]?.span.block ?? 0) - (b.evidence[0]?.span.block ?? 0)).at(-1);
  assert.ok(last);
  await openFinding(page, last.id);
  assert.equal((await sheet(page).locator("mark.current").allTextContents()).join(""), last.evidence[0]?.text);
  await page.waitForFunction(() => {
    const { top, bottom } = document.querySelector("mark.current")?.getBoundingClientRect() ?? new DOMRect();
    return top > 0 && bottom < innerHeight;
  });

  await button(card(page, last.id), last.title).click();
  await button(page.locator(`.block:has([data-block="${last.evidence[0]?.span.block}"])`), "Bears on").click();
  await button(sheet(page), `${last.id} ${last.title}`).click();
  await card(page, last.id).locator(".decision").waitFor();
});

scenario("findings can be filtered by status and category", async (page) => {
  await check(page);
  const { requirements } = await exportedReport(page);
  await page.getByLabel("Filter by status").selectOption("met");
  await page.getByLabel("Filter by category").selectOption("processor_obligation");
  const visible = await page
    .locator("[data-requirement]:visible")
    .evaluateAll((cards) => cards.map(({ dataset }) => dataset.requirement));
  const wanted = requirements.filter(({ status, category }) => status === "met" && category === "processor_obligation");
  assert.ok(wanted.length > 0);
  assert.deepEqual(visible.sort(), wanted.map(({ id }) => id).sort());
});

scenario("a finding explains its terms and shows the roles of its phrases", async (page) => {
  await check(page);
  const { requirements } = await exportedReport(page);
  const parsed = requirements.find(({ evidence }) => evidence[0]?.roles?.some(({ role }) => role === "actor"));
  assert.ok(parsed);
  const finding = await openFinding(page, parsed.id);
  await button(finding, "How it was read").first().click();
  assert.match(await finding.locator(".roles").innerText(), /Who/);
  await finding.locator(".term").first().click();
  assert.match(await finding.getByRole("note").innerText(), /Art/);
});

scenario("a pasted clause shows only what it addresses, and follows edits", async (page) => {
  await paste(page, SECRECY);
  await page.getByRole("radio", { name: "Clause", checked: true }).waitFor();
  const results = page.locator("[data-requirement]:visible");
  const before = await results.count();
  assert.ok(before > 0 && before < 6);
  assert.equal(await page.locator("[data-verdict]").count(), 0);

  await page.getByLabel("Agreement text").fill(`${SECRECY}\n\n${AUDITS}`);
  await results.filter({ hasText: AUDITS }).first().waitFor();
  assert.ok(await page.getByLabel("Agreement text").evaluate((field) => field === document.activeElement));

  await page.getByRole("radio", { name: "Whole agreement" }).click();
  await page.locator('[data-verdict="not_compliant"]').waitFor();
  assert.equal(await page.locator("[data-requirement]").count(), 45);
});

scenario("markup in a document, a file name or a note stays text", async (page) => {
  const markup = '<b id="bold">and</b> <img src="logo.png">';
  const escaped = markup.replaceAll("<", "\\<");
  await check(page, file('<b id="bold">a.md', EXAMPLE.replace("documented instructions.", `instructions ${escaped}.`)));
  await (await openFinding(page, "R9")).getByLabel("Your note").fill(markup);
  assert.match(await sheet(page).innerText(), /<b id="bold">and/);
  assert.equal(await page.locator("#bold, img").count(), 0);
  const report = (await exported(page, "Report as a web page")).buffer.toString();
  assert.match(report, /&lt;img/);
  assert.doesNotMatch(report, /<img|<b id/);
});
