// The worker's entry point. Its first message is the compiled module, and the rest are calls.

import type { Call, WorkerMessage } from "./protocol";
import { startService } from "./service";

const send = (message: WorkerMessage) => postMessage(message);

self.onmessageerror = reportError;
self.onmessage = async ({ data: module }: MessageEvent<WebAssembly.Module>) => {
  try {
    const answer = await startService(module, (stage) => send({ kind: "stage", stage }));
    self.onmessage = async ({ data: call }: MessageEvent<Call>) => send(await answer(call));
    send({ kind: "ready" });
  } catch (error) {
    reportError(error);
  }
};
