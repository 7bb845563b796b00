/** Opens the browser's file chooser. The page's one file input is kept for agreements. */
export function pickFile(onChoose: (file: File) => void, accept = "") {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => input.files?.[0] && onChoose(input.files[0]);
  input.click();
}
