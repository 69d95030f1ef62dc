import { fileURLToPath } from 'node:url';

/** The compiler as a script for Node. What `node_modules/.bin` holds needs a shell on Windows. */
export const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));
