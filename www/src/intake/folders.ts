// The files in dropped folders.

/** Hidden files, and the lock files that Word leaves beside an open document. */
const CLUTTER = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

type Item = DataTransferItem & { getAsFileSystemHandle?: () => Promise<FileSystemHandle> };
type Node = FileSystemEntry | FileSystemHandle;

/** A file's content, or what a folder holds. */
async function open(node: Node): Promise<File | Node[]> {
  if ("kind" in node) {
    if (node.kind === "file") return (node as FileSystemFileHandle).getFile();
    const children: Node[] = [];
    for await (const child of (node as FileSystemDirectoryHandle).values()) children.push(child);
    return children;
  }
  if (node.isFile) return new Promise((resolve, reject) => (node as FileSystemFileEntry).file(resolve, reject));
  const reader = (node as FileSystemDirectoryEntry).createReader();
  const children: Node[] = [];
  for (;;) {
    const some = await new Promise<Node[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return children;
    children.push(...some);
  }
}

async function filesIn(nodes: Node[], folder: string): Promise<File[]> {
  const files = nodes
    .filter(({ name }) => !CLUTTER.test(name))
    .map(async (node) => {
      const [content, path] = [await open(node), folder + node.name];
      // The path is the name, because each vendor's subfolder may hold a file of the same name.
      return content instanceof File ? [new File([content], path)] : filesIn(content, `${path}/`);
    });
  return (await Promise.all(files)).flat().sort((a, b) => a.name.localeCompare(b.name));
}

export const holdsFolder = ({ items }: DataTransfer) => [...items].some((item) => item.webkitGetAsEntry()?.isDirectory);

/** Chromium cannot list entries in a page that was opened as a file, and other browsers have no handles. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const nodes = [...items].map(
    (item: Item) => (isSecureContext && item.getAsFileSystemHandle?.()) || item.webkitGetAsEntry(),
  );
  return filesIn(
    (await Promise.all(nodes)).filter((node) => node !== null),
    "",
  );
}
