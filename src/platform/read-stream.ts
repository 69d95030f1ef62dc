/** All of a stream, unless it passes the limit. `onData` is told how much has come. */
export async function readStream(
  stream: AsyncIterable<Uint8Array> | [],
  mostBytes: number,
  tooLarge: () => Error,
  onData?: (size: number) => void,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge();
    chunks.push(chunk);
    onData?.(size);
  }
  return Buffer.concat(chunks);
}
