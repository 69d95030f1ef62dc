/** The text in pieces: what lies between references, and each reference. */
export function piecesOf<Found extends { start: number; end: number }>(
  text: string,
  references: readonly Found[],
): (string | Found)[] {
  const pieces = references.flatMap((found, at) => [text.slice(references[at - 1]?.end ?? 0, found.start), found]);
  return [...pieces, text.slice(references.at(-1)?.end ?? 0)];
}
