import { useEffect, useState } from "preact/hooks";
import { checkFiles } from "../state/intake";
import { showProblem } from "../state/problem";
import { droppedFiles, holdsFolder } from "./folders";

async function receive(data: DataTransfer) {
  if (!holdsFolder(data)) return checkFiles([...data.files]);
  const found = await droppedFiles(data).catch(() => []);
  if (found.length > 0) return checkFiles(found, true);
  showProblem("No file could be read in that folder. Open the folder and drop the files themselves.");
}

/** Makes the whole page accept dropped files and folders. Dragged text is left to the text area. */
export function DropTarget() {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const onFiles = (type: "dragenter" | "dragleave" | "dragover" | "drop", act: (data: DataTransfer) => void) =>
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act(event.dataTransfer);
      });
    onFiles("dragenter", () => setDepth((now) => now + 1));
    onFiles("dragleave", () => setDepth((now) => Math.max(now - 1, 0)));
    onFiles("dragover", (data) => (data.dropEffect = "copy"));
    onFiles("drop", (data) => {
      setDepth(0);
      receive(data);
    });
  }, []);
  return depth > 0 ? <div class="drop-target">Drop to check</div> : null;
}
