// Where a test goes: in the folder of test/ that mirrors its subject in src/ or site/, or in test/project if it is
// about the package as a whole. Its name or folder says what it needs:
//
//   NAME.test.js        nothing slow; `npm run test:quick` runs these
//   NAME.slow.test.js   a server, or the whole site
//   test/docs/          the same, as it runs what the manual shows
//   test/browser/       Chromium
//   test/outside/       more than a clone has: source texts, real files, Debian tools or the registry
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { freshDist } from './test/setup/fresh-dist.js';

const SLOW = ['test/**/*.slow.test.js', 'test/docs/**/*.test.js'];
const BROWSER = ['test/browser/**/*.test.js'];
const OUTSIDE = ['test/outside/**/*.test.js'];

const NOT_QUICK = [...SLOW, ...BROWSER, ...OUTSIDE];

/** A quick test that mocks a module cannot share modules with others, so it gets a worker of its own. */
const MOCKING = readdirSync(new URL('test', import.meta.url), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.js'))
  .filter((file) => /\bvi\.(?:mock|doMock)\(/.test(readFileSync(new URL(file, import.meta.url), 'utf8')));

const plugins = [freshDist()];

const project = (name, options) => ({
  plugins,
  test: {
    name,
    // The files of a worker share their modules, so catalogue and site load once. A test restores what it changes.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    setupFiles: ['test/setup/own-labels.js', 'test/setup/loopback-only.js'],
    testTimeout: 120_000,
    hookTimeout: 600_000,
    ...options,
  },
});

export default defineConfig(({ mode }) => ({
  test: {
    projects:
      mode === 'outside'
        ? [project('outside', { include: OUTSIDE, testTimeout: 600_000 })]
        : [
            project('quick', { include: ['test/**/*.test.js'], exclude: [...NOT_QUICK, ...MOCKING] }),
            project('mocking', { include: MOCKING, exclude: NOT_QUICK, isolate: true }),
            project('slow', { include: SLOW, exclude: [...BROWSER, ...OUTSIDE] }),
            project('browser', {
              include: BROWSER,
              globalSetup: 'test/setup/browser.js',
              // As long as Playwright waits for an element.
              expect: { poll: { timeout: 30_000 } },
            }),
          ],
  },
}));
