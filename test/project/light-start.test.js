import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

/** The packages that loading a built file loads, each with the file that asks for it. */
function packagesOf(file, seen = new Set()) {
  if (seen.has(file)) return [];
  seen.add(file);
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|export)\b[^;(=]*?["']([^"']+)["'];/gm);
  return [...imports].flatMap(([, name]) =>
    name.startsWith('.') ? packagesOf(join(dirname(file), name), seen) : { name, file },
  );
}

// zod, yaml and remark each take longer to load than a whole look-up.
it.each([
  ['the command', 'dist/src/cli/main.js', /^(node:|commander$|fuse\.js$)/],
  ['the library', 'dist/src/index.js', /^(node:|fuse\.js$)/],
  ['the catalogue, which also runs in a browser,', 'dist/src/catalogue/catalogue.js', /^fuse\.js$/],
])('%s loads no heavy package at its start', (_, file, allowed) => {
  const packages = packagesOf(file);
  expect(packages.length).toBeGreaterThan(0);
  expect(packages.filter(({ name }) => !allowed.test(name))).toEqual([]);
});
