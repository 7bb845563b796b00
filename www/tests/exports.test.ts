// Handing over.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { scenario } from "./browser";
import {
  button,
  check,
  choose,
  download,
  EXAMPLE,
  exampleFile,
  exported,
  exportedReport,
  file,
  native,
  openFinding,
  sample,
  showing,
} from "./user";

const EXPORTS = [
  ["Report for Word", "docx", "example-dpa (report).docx"],
  ["Report as a web page", "html", "example-dpa (report).html"],
  ["Findings for Excel", "xlsx", "example-dpa (findings).xlsx"],
  ["Findings as CSV", "csv", "example-dpa (findings).csv"],
] as const;

scenario("each export is the file that the command line writes", async (page) => {
  await check(page);
  for (const [item, format, name] of EXPORTS) {
    const expected = native([exampleFile], exampleFile.name, "--format", format, "--output", "-");
    assert.deepEqual(await exported(page, item), file(name, expected));
  }
});

scenario("a Word file comes back marked up, also from a reopened review", async (page) => {
  const word = sample("example.docx");
  const redline = file("example (redline).docx", native([word], word.name, "--format", "redline", "--output", "-"));
  await check(page, word);
  assert.deepEqual(await exported(page, "Your Word file"), redline);

  const saved = await download(page, "Save review");
  await page.reload();
  await choose(page, saved);
  await showing(page, word.name);
  assert.deepEqual(await exported(page, "Your Word file"), redline);
});

scenario(
  "on paper every finding is unfolded, with the reviewer's note and the file's hash",
  async (page) => {
    await check(page);
    await (await openFinding(page, "R9")).getByLabel("Your note").fill("Agreed by telephone.");
    await button(page, /^Export$/).click();
    await button(page, "Print or save as PDF").click();
    await page.waitForFunction("globalThis.printed");

    const { requirements } = await exportedReport(page);
    await page.emulateMedia({ media: "print" });
    const printed = await page.locator("body").innerText();
    const hash = createHash("sha256").update(EXAMPLE).digest("hex");
    for (const words of [hash, "Agreed by telephone.", ...requirements.map(({ title }) => title)]) {
      assert.ok(printed.includes(words), words);
    }
    assert.equal(await page.locator("[data-requirement] .card-body:visible").count(), 45);
    assert.equal(await page.locator(".button:visible, textarea:visible").count(), 0);
  },
  { prepare: "print = () => (globalThis.printed = true)" },
);
