// The page's side of the engine: one call at a time, and a fresh engine after a panic or a cancel.

import { signal } from "@preact/signals";
import { compileModule } from "./module";
import type { Call, Operation, Stage } from "./protocol";
import { type Runner, startRunner } from "./runner";
import type { Service } from "./service";

export class Cancelled extends Error {}

export const stage = signal<Stage>("reading");

const module = compileModule();
let runner: Promise<Runner> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function restart() {
  runner?.then((stopped) => stopped.stop());
  runner = undefined;
}

async function perform(call: Call, signal?: AbortSignal): Promise<unknown> {
  runner ??= startRunner(module, (now) => (stage.value = now));
  const running = await runner;
  if (signal?.aborted) throw new Cancelled();
  let onAbort = () => {};
  const aborted = new Promise<undefined>((resolve) => {
    onAbort = () => resolve(undefined);
  });
  signal?.addEventListener("abort", onAbort);
  const reply = await Promise.race([running.answer(call), aborted]);
  signal?.removeEventListener("abort", onAbort);
  stage.value = "reading";

  if (reply?.kind === "done") return reply.value;
  if (reply?.kind === "refused") throw new Error(reply.message);
  restart();
  if (!reply) throw new Cancelled();
  console.error(reply.message);
  throw new Error(
    "dpa-check met a fault in this document and stopped. Your input is still here. " +
      "Save the document again as Word or PDF and choose that file, or paste its text.",
  );
}

/** The engine's operations. Aborting `signal` stops the one that is running. */
export function engine(signal?: AbortSignal) {
  return <Name extends Operation>(operation: Name, ...parameters: Parameters<Service[Name]>) => {
    const result = queue.then(() => perform({ operation, parameters }, signal));
    queue = result.catch(() => {});
    return result as Promise<Awaited<ReturnType<Service[Name]>>>;
  };
}

export const ask = engine();
