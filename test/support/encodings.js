/** A text as a Windows code page stores it. */
export function inCodePage(text, encoding) {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(bytes, { stream: true });
  return Uint8Array.from(text, (character) => {
    if (!characters.includes(character)) throw new Error(`${encoding} has no ${character}.`);
    return characters.indexOf(character);
  });
}
