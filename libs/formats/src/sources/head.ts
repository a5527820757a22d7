import type { SourceFile } from '../reader.js';

/** The first bytes of a file, from which its packing, encoding and format are told. */
export async function headOf(file: SourceFile, bytes = 16_384): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of (await file.open()) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= bytes) break;
  }
  return Buffer.concat(chunks, Math.min(length, bytes));
}
