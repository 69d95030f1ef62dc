export const FILERS = ['solo', 'group', 'ring-fenced-fund', 'captive-insurer', 'captive-reinsurer'] as const;

export type Filer = (typeof FILERS)[number];

/** Everyone on whom a duty falls. */
export const filersOf = ({ filer, furtherFilers = [] }: { filer: Filer; furtherFilers?: Filer[] }): Filer[] => [
  filer,
  ...furtherFilers,
];
