// Where the engine runs: in a worker, or on the page's own thread where a policy forbids workers.

import workerScript from "generated:worker";
import type { Call, Reply, Stage, WorkerMessage } from "./protocol";
import { startService } from "./service";

export interface Runner {
  answer(call: Call): Promise<Reply>;
  stop(): void;
}

type OnStage = (stage: Stage) => void;

const workerAddress = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));

/** The worker starts while the module is still being unpacked. */
function inWorker(module: Promise<WebAssembly.Module>, onStage: OnStage): Promise<Runner> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(workerAddress);
    let reply: (reply: Reply) => void = () => {};
    const runner: Runner = {
      answer: (call) =>
        new Promise((settle) => {
          reply = settle;
          worker.postMessage(call);
        }),
      stop: () => worker.terminate(),
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      reject(event);
      reply({ kind: "crashed", message: event.message });
    };
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
      if (data.kind === "ready") resolve(runner);
      else if (data.kind === "stage") onStage(data.stage);
      else reply(data);
    };
    module.then((compiled) => worker.postMessage(compiled)).catch(reject);
  });
}

async function onThisThread(module: WebAssembly.Module, onStage: OnStage): Promise<Runner> {
  const answer = await startService(module, onStage);
  return {
    // The pause lets the page paint and take a click between two long calls.
    answer: (call) => new Promise((resolve) => setTimeout(() => resolve(answer(call)))),
    stop: () => {},
  };
}

export const startRunner = (module: Promise<WebAssembly.Module>, onStage: OnStage): Promise<Runner> =>
  inWorker(module, onStage).catch(async () => onThisThread(await module, onStage));
