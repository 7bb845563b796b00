import { useEffect, useState } from "preact/hooks";
import { checkFiles } from "../state/intake";
import { showProblem } from "../state/problem";

/** Hidden files, and the lock files that Word leaves beside an open document. */
const CLUTTER = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (CLUTTER.test(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    // Each vendor's subfolder may hold a file of the same name.
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files.sort((a, b) => a.name.localeCompare(b.name));
    files.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

async function receive({ items, files }: DataTransfer) {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return checkFiles([...files]);
  const found = await Promise.all(entries.map(filesIn)).catch(() => []);
  if (found.flat().length > 0) return checkFiles(found.flat(), true);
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
