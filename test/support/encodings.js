import { decodeCodePage } from '../../src/formats/code-pages.js';

/** A text as a Windows code page stores it. */
export function inCodePage(text, encoding) {
  const characters = decodeCodePage(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    encoding,
  );
  return Uint8Array.from(text, (character) => {
    if (!characters.includes(character)) throw new Error(`${encoding} has no ${character}.`);
    return characters.indexOf(character);
  });
}
