import { showProblem } from "./problem";

export const stemOf = (name = "") => name.replace(/.*\/|\.\w{1,8}$/g, "") || "agreement";

/** Hands bytes to the browser as a file to save, and says whether they could be made. */
export async function download(name: string, making: Promise<Uint8Array>): Promise<boolean> {
  try {
    const bytes = (await making) as Uint8Array<ArrayBuffer>;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    return true;
  } catch (error) {
    showProblem(error);
    return false;
  }
}
