// Unpacks and compiles the WebAssembly that is embedded in the page.

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  if (typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

async function unpack(): Promise<ArrayBuffer> {
  // The data follows the script, so that the page shows before all of it has been read.
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  }
  try {
    // Browsers read a template's text faster than a script's.
    const element = document.querySelector<HTMLTemplateElement>("#wasm");
    const packed = decodeBase64(element?.content.textContent ?? "");
    element?.remove();
    // One chunk, and no Blob: a Blob's bytes make a round trip through another process.
    const stream = new ReadableStream<BufferSource>({
      start(controller) {
        controller.enqueue(packed);
        controller.close();
      },
    });
    return await new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch {
    throw new Error("This copy of dpa-check is incomplete or damaged. Get a new copy of the file.");
  }
}

export async function compileModule(): Promise<WebAssembly.Module> {
  const advice = "Open this page in a current Chrome, Edge, Firefox or Safari, or ask your IT team to allow it.";
  if (typeof WebAssembly === "undefined") {
    throw new Error(`dpa-check needs WebAssembly, which is turned off in this browser. ${advice}`);
  }
  if (typeof DecompressionStream === "undefined") throw new Error(`This browser is too old for dpa-check. ${advice}`);
  const bytes = await unpack();
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new Error(`dpa-check needs WebAssembly, which this browser or this site’s policy does not allow. ${advice}`);
  }
}
