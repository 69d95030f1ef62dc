import { createHash } from 'node:crypto';

/** What `acts.yaml` knows a source by. */
export const hashOf = (normalised: string | Uint8Array): string =>
  createHash('sha256').update(normalised).digest('hex');
