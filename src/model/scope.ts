/** In the order in which they are shown. Apart from the schemas, which are too slow to load for a look-up. */
export const SCOPES = ['solo', 'group', 'branch'] as const;
