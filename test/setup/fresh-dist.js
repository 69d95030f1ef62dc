import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isBuilt, npm } from '../../scripts/readiness.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A quoted path into the build's folder, or an import of the package by its own name. */
const USES_DIST = /['"`](?:\.\.?\/)*dist['"`/]|(?:from |require\(|import\()['"`]qrt-atlas/;

async function buildIfStale() {
  if (isBuilt(ROOT)) return;
  const env = { ...process.env, QRT_LABELS: join(tmpdir(), `qrt-labels-${randomUUID()}`) };
  if ((await npm('run --silent build', { cwd: ROOT, env })) !== 0) throw new Error('The build failed: see above.');
}

/**
 * A Vite plugin that holds back each module that uses dist/ until dist/ is up to date, however Vitest was started.
 * A test that loads no such module waits for nothing.
 */
export function freshDist(refresh = buildIfStale) {
  let ready;
  return {
    name: 'fresh-dist',
    enforce: 'pre',
    async transform(source) {
      if (!USES_DIST.test(source)) return;
      ready ??= refresh();
      await ready;
    },
    // In watch mode an unchanged module is not transformed again, so a rerun waits for the build as a whole.
    configureVitest({ project }) {
      project.onTestsRerun(async () => {
        ready &&= ready.then(refresh, refresh);
        await ready;
      });
    },
  };
}
