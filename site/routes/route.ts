export type Content = string | Uint8Array;

/** A path from the site's root, and how to make what stands there. */
export type Route<Made = Content | Promise<Content>> = [path: string, make: () => Made];
