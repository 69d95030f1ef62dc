import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

// Data flows this way, and a folder imports only from itself and those before it. docs/architecture.md explains each.
const LAYERS = [
  'model',
  'read',
  'extract',
  'curate',
  'store',
  'catalogue',
  'import',
  'export',
  'site',
  'server',
  'cli',
];

const layerOf = (path) => (path.startsWith(`site${sep}`) ? 'site' : path.split(sep)[1]);

const modules = ['src', 'site']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => join(root, file)))
  .filter((file) => file.endsWith('.ts') && file !== join('src', 'index.ts'))
  .map((file) => ({
    file,
    imports: [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map(
      (match) => match[1],
    ),
  }));

it('has a layer for every folder', () => {
  expect(new Set(modules.map(({ file }) => layerOf(file)))).toEqual(new Set(LAYERS));
});

it('imports one way only', () => {
  const upward = modules.flatMap(({ file, imports }) =>
    imports
      .filter((specifier) => specifier.startsWith('.'))
      .filter((specifier) => {
        const target = LAYERS.indexOf(layerOf(join(dirname(file), specifier)));
        return target < 0 || target > LAYERS.indexOf(layerOf(file));
      })
      .map((specifier) => `${file} imports ${specifier}`),
  );
  expect(upward).toEqual([]);
});

it('keeps the model and the extractors free of I/O', () => {
  const pure = modules.filter(({ file }) => ['model', 'extract'].includes(layerOf(file)));
  expect(
    pure.filter(({ imports }) => imports.some((name) => name.startsWith('node:'))).map(({ file }) => file),
  ).toEqual([]);
});
