// The core counts UTF-8 bytes and the browser counts UTF-16 units.

const encoder = new TextEncoder();

export const toBytes = (text: string, index: number) => encoder.encode(text.slice(0, index)).length;

export const toIndex = (text: string, bytes: number) => encoder.encodeInto(text, new Uint8Array(bytes)).read;

export const sliceBytes = (text: string, { start, end }: { start: number; end: number }) =>
  text.slice(toIndex(text, start), toIndex(text, end));
