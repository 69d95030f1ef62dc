import { deflateSync } from 'node:zlib';
import { payloadPath, payloadScript } from '../../src/formats/payload.js';

export type Content = string | Uint8Array;

/** A path from the site's root, and how to make what stands there. */
export type Route<Made = Content | Promise<Content>> = [path: string, make: () => Made];

export const payload = (name: string, make: () => string): Route => [
  payloadPath(name),
  () => payloadScript(name, make()),
];

export const json = (name: string, make: () => unknown): Route => payload(name, () => JSON.stringify(make()));

/** In a sixth of the room, for large payloads that no first paint waits for. `unpackCompiled` reads it. */
export const packed = (name: string, make: () => unknown, write: (data: unknown) => string = JSON.stringify): Route =>
  payload(name, () => deflateSync(write(make())).toString('base64'));
