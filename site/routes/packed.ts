import { deflateSync } from 'node:zlib';

/** JSON in a sixth of the room, for large payloads that no first paint waits for. `unpackCompiled` reads it. */
export const packed = (json: string): string => deflateSync(json).toString('base64');
