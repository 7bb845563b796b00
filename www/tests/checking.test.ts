// From text to a report.

import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { scenario } from "./browser";
import {
  button,
  check,
  choose,
  EXAMPLE,
  exampleFile,
  exported,
  exportedReport,
  file,
  native,
  openFinding,
  paste,
  sample,
  sheet,
  showing,
} from "./user";

async function agreesWithTheCommandLine(page: Page) {
  for (const agreement of [exampleFile, sample("example.docx"), sample("example.pdf")]) {
    await check(page, agreement);
    assert.match(await sheet(page).innerText(), /Fernwick remains fully liable/);
    const json = await exported(page, "Findings as JSON");
    assert.equal(json.buffer.toString(), native([agreement], agreement.name, "--format", "json").toString());
  }
}

scenario("opened as a file, the page gives the command line's JSON", agreesWithTheCommandLine);
scenario("served under a sub-path, the page gives the command line's JSON", agreesWithTheCommandLine, { served: {} });

scenario("a pasted agreement shows each of the 45 requirements once, with its status", async (page) => {
  await paste(page, EXAMPLE);
  await showing(page, "Pasted text");
  const shown = await page
    .locator("[data-requirement]")
    .evaluateAll((cards) => cards.map(({ dataset }) => `${dataset.requirement} ${dataset.status}`));
  const { requirements, verdict } = await exportedReport(page);
  assert.equal(shown.length, 45);
  assert.deepEqual(shown.sort(), requirements.map(({ id, status }) => `${id} ${status}`).sort());
  assert.equal(await page.locator("[data-verdict]").getAttribute("data-verdict"), verdict);
});

scenario("empty input gets a message, and the example can be checked next", async (page) => {
  await paste(page, " \n ");
  assert.match(await page.getByRole("alert").innerText(), /no text/i);
  await button(page, "Try an example").click();
  await showing(page, "example-dpa.md");
  assert.equal(await page.getByRole("alert").count(), 0);
});

scenario("each bad file gets an alert that names it, and a good file is checked next", async (page) => {
  await page.getByLabel("Agreement text").fill("Words that must survive.");
  const bad = [
    file("empty.txt", ""),
    file("cut.docx", sample("example.docx").buffer.subarray(0, 3000)),
    file("cut.pdf", sample("example.pdf").buffer.subarray(0, 300)),
  ];
  for (const chosen of bad) {
    await choose(page, chosen);
    await page.getByRole("alert").filter({ hasText: chosen.name }).waitFor();
    assert.equal(await page.locator("[data-requirement]").count(), 0);
  }
  assert.equal(await page.getByLabel("Agreement text").inputValue(), "Words that must survive.");
  await check(page, sample("example.docx"));
  assert.equal(await page.getByRole("alert").count(), 0);
});

scenario("several files are one agreement, and evidence names its file and page", async (page) => {
  const files = [sample("example.pdf"), file("annex.txt", "Annex 4\n\nThe helpdesk is hosted in Germany.")];
  await choose(page, ...files);
  await showing(page, "example.pdf and 1 more file");
  const report = await exportedReport(page);
  assert.deepEqual(report, JSON.parse(native(files, "example.pdf", "annex.txt", "--format", "json").toString()));
  assert.match(await (await openFinding(page, "R9")).locator(".place").first().innerText(), /page \d · example\.pdf/);
});

scenario("names given before the check are used", async (page) => {
  await page.getByText("Name the parties").click();
  await page.getByRole("textbox", { name: /^Processor/ }).fill("Fernwick; The Helpdesk");
  await check(page);
  assert.ok((await exportedReport(page)).parties.processor.includes("The Helpdesk"));
});
