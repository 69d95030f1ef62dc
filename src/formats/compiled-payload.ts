// A site holds each compiled file once, as a payload: deflated and in base64.
// Search data is packed already, and is the plain JSON that the site's search box loads.
import { parseCompiled } from './compiled-file.js';

/** The name of the payload that holds a compiled file. */
export function compiledPayload(path: string): string {
  const name = path.replace(/\.json$/, '');
  return name.startsWith('search.') ? name.replace('.', '/') : `catalogue/${name}`;
}

export async function unpackCompiled(content: string): Promise<unknown> {
  if (content.startsWith('{')) return JSON.parse(content);
  const deflated = new Blob([Uint8Array.from(atob(content), (character) => character.charCodeAt(0))]);
  const inflated = new Response(deflated.stream().pipeThrough(new DecompressionStream('deflate')));
  return parseCompiled(new Uint8Array(await inflated.arrayBuffer()));
}
