// What a site's pages load on demand. Each payload is a string inside a classic script, the one kind of file that a
// page opened from disk may load.

const START = '(self.qrtAtlas ??= {})[';
const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r' };
const ESCAPED: Record<string, string> = { n: '\n', r: '\r' };

export const payloadPath = (name: string): string => `assets/${name}.js`;

/** In single quotes, so that the many double ones of JSON need no escape. */
const quoted = (content: string): string =>
  `'${content.replace(/['\\\n\r]/g, (character) => `\\${ESCAPES[character] ?? character}`)}'`;

export const payloadScript = (name: string, content: string): string =>
  `${START}${quoted(name)}] = ${quoted(content)};\n`;

/** Reads such a script without running it; undefined for any other text. */
export function payloadContent(name: string, script: string): string | undefined {
  const head = `${START}${quoted(name)}] = '`;
  if (!script.startsWith(head) || !script.trimEnd().endsWith("';")) return undefined;
  return script
    .slice(head.length, script.lastIndexOf("'"))
    .replace(/\\(.)/g, (_, character: string) => ESCAPED[character] ?? character);
}
