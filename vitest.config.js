import { defineConfig } from 'vitest/config';

// test/outside needs more than a clone has: the source texts, real files from elsewhere, Debian tools or the registry.
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'outside' ? 'test/outside/*.test.js' : 'test/**/*.test.{js,ts}'],
    exclude: mode === 'outside' ? [] : ['test/outside/**'],
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}));
