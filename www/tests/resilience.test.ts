// Strict hosts, old browsers, faults and long checks.

import assert from "node:assert/strict";
import { scenario } from "./browser";
import { button, check, choose, EXAMPLE, exampleFile, file, openFinding, paste, showing } from "./user";

/** A script for the page that makes its first worker do `fault` where the core starts the user's `nth` check. */
const withFault = (nth: number, fault: string) => `{
  // The page warms up with checks of its own, whose keys are below zero.
  const prologue = 'let checks = 0, isUsers; addEventListener("message", ({ data }) => isUsers = data.parameters?.[0]?.key > 0);' +
    'performance.clearMarks = (step) => {' +
    'if (name === "first" && isUsers && step === "check" && ++checks === ${nth}) { ${fault} } };';
  const [RealBlob, RealWorker] = [Blob, Worker];
  let workers = 0;
  Blob = class extends RealBlob {
    constructor(parts, options) { super(options?.type === "text/javascript" ? [prologue, ...parts] : parts, options); }
  };
  Worker = class extends RealWorker {
    constructor(address) { super(address, { name: workers++ ? "later" : "first" }); }
  };
}`;
const PANIC = 'throw new WebAssembly.RuntimeError("unreachable")';

scenario("checking runs in a worker", async (page) => {
  await check(page);
  const [worker] = page.workers();
  assert.equal(await worker?.evaluate(() => performance.getEntriesByName("check", "measure").length), 1);
});

scenario(
  "where the host forbids workers, the page checks on its own thread",
  async (page) => {
    await check(page);
    assert.equal(await page.evaluate(() => performance.getEntriesByName("check", "measure").length), 1);
    assert.equal(await page.locator("[data-requirement]").count(), 45);
  },
  { served: { "content-security-policy": "worker-src 'none'" }, expectedErrors: /worker-src/ },
);

scenario(
  "where WebAssembly is off, the page says so and keeps the text",
  async (page) => {
    assert.match(await page.getByRole("alert").innerText(), /WebAssembly, which is turned off/);
    await paste(page, "The Processor shall keep the data confidential.");
    await page.getByRole("alert").filter({ hasText: "WebAssembly" }).waitFor();
    assert.match(await page.getByLabel("Agreement text").inputValue(), /confidential/);
  },
  { prepare: "delete globalThis.WebAssembly" },
);

scenario(
  "where the host forbids WebAssembly, the page says so",
  async (page) => assert.match(await page.getByRole("alert").innerText(), /WebAssembly.*does not allow/),
  { served: { "content-security-policy": "script-src 'unsafe-inline'" }, expectedErrors: /worker-src/ },
);

scenario(
  "a page that was cut short says so",
  async (page) => assert.match(await page.getByRole("alert").innerText(), /incomplete or damaged/),
  { served: {}, alter: (html) => html.slice(0, -100_000) },
);

scenario(
  "the policy stops the page and its worker from calling even their own server",
  async (page) => {
    await check(page);
    const call = (address: string) =>
      fetch(address, { mode: "no-cors" }).then(
        () => "sent",
        () => "blocked",
      );
    assert.equal(await page.evaluate(call, page.url()), "blocked");
    assert.equal(await page.workers()[0]?.evaluate(call, page.url()), "blocked");
  },
  { served: {}, expectedErrors: /Content Security Policy/ },
);

scenario(
  "after a panic the text is still there, and the next check works",
  async (page) => {
    await paste(page, EXAMPLE);
    assert.match(await page.getByRole("alert").innerText(), /fault in this document/);
    assert.equal(await page.getByLabel("Agreement text").inputValue(), EXAMPLE);
    await check(page);
  },
  { prepare: withFault(1, PANIC), expectedErrors: /unreachable/ },
);

scenario(
  "a panic on the next file does not cost the decisions on the last",
  async (page) => {
    await check(page);
    await (await openFinding(page, "R9")).getByRole("radio", { name: "Contradicted" }).check();
    await choose(page, file("next.md", EXAMPLE));
    await button(page, "Discard them").click();
    await page.getByRole("alert").waitFor();
    await button(page, "Back to the previous result").click();
    await (await openFinding(page, "R10")).getByRole("radio", { name: "Contradicted" }).check();
    await page.locator('.group-violated [data-requirement="R9"][data-status="contradicted"]').waitFor();
  },
  { prepare: withFault(2, PANIC), expectedErrors: /unreachable/ },
);

scenario(
  "a long check shows progress and can be cancelled",
  async (page) => {
    await choose(page, file("long.md", EXAMPLE));
    await page.getByRole("status").filter({ hasText: "Checking long.md" }).waitFor();
    await button(page, "Cancel").click();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    await choose(page, exampleFile);
    await showing(page, exampleFile.name);
  },
  { prepare: withFault(1, "for (;;);") },
);
