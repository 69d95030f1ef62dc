import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { expect, it } from 'vitest';

// Data flows this way, and a folder imports only from itself and those before it. See docs/internals/architecture.md.
const LAYERS = [
  'util',
  'model',
  'formats',
  'platform',
  'read',
  'extract',
  'curate',
  'store',
  'compile',
  'catalogue',
  'annotate',
  'filing',
  'open',
  'import',
  'export',
  'site',
  'server',
  'cli',
];

/** These run in a browser too. */
const WITHOUT_NODE = ['util', 'model', 'formats', 'extract', 'catalogue', 'annotate', 'filing'];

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

it('keeps Node out of the folders that run in a browser, and out of all that they import', () => {
  const faults = modules
    .filter(({ file }) => WITHOUT_NODE.includes(layerOf(file)))
    .flatMap(({ file, imports }) =>
      imports
        .filter((name) =>
          name.startsWith('.') ? !WITHOUT_NODE.includes(layerOf(join(dirname(file), name))) : isBuiltin(name),
        )
        .map((name) => `${file} imports ${name}`),
    );
  expect(faults).toEqual([]);
});

it("keeps Node's globals out of the folders that run in a browser", () => {
  const COMMENT = /\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/gm;
  const NODE_GLOBAL = /\b(?:Buffer|__dirname|__filename|setImmediate)\b|\b(?:process|require)\b(?! [a-z])/g;
  const faults = modules
    .filter(({ file }) => WITHOUT_NODE.includes(layerOf(file)))
    .flatMap(({ file }) =>
      (readFileSync(file, 'utf8').replace(COMMENT, '').match(NODE_GLOBAL) ?? []).map((name) => `${file} uses ${name}`),
    );
  expect(faults).toEqual([]);
});
