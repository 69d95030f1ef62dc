// The built package in other people's builds.
import { spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { installIn } from '../support/installed.js';
import { scratch } from '../support/small-catalogue.js';
import { TSC } from '../support/tsc.js';

const ASK = "label('S.02.01 C0010/R0030', 'it')";

const bundle = (contents, options) =>
  build({ stdin: { contents, resolveDir: resolve('.') }, bundle: true, logLevel: 'silent', ...options });

async function runBundled(contents, format, folder) {
  const outfile = join(folder, 'out', format === 'esm' ? 'app.mjs' : 'app.cjs');
  await bundle(contents, { platform: 'node', format, outfile });
  const { stdout, stderr } = spawnSync(process.execPath, [outfile], { encoding: 'utf8', cwd: folder });
  return stdout + stderr;
}

it('the main entry builds for a browser with all its names, and says what to use there', async () => {
  const { outputFiles } = await bundle("export * from 'qrt-atlas';", { globalName: 'qrt', write: false });
  const qrt = runInNewContext(`${outputFiles[0].text}; qrt`);
  expect(Object.keys(qrt).sort()).toEqual(Object.keys(library).sort());
  expect(qrt.parseReference('s0201 r30').template).toBe('S.02.01');
  expect(() => qrt.label('S.02.01 R0030', 'it')).toThrow(/^label\(\).* Node only.*'qrt-atlas\/portable'/);
});

it.each(['esm', 'cjs'])('a Node bundle in %s finds the installed data, or says what to do', async (format) => {
  const program = `import { label } from 'qrt-atlas'; console.log(${ASK});`;
  const project = installIn(scratch());
  writeFileSync(join(project, 'package.json'), '{"name": "mine", "dependencies": {"qrt-atlas": "*"}}');
  expect(await runBundled(program, format, project)).toBe('Attività immateriali\n');
  expect(await runBundled(program, format, scratch())).toMatch(/QrtError: This bundle cannot find.*portable/);
});

it('a Node bundle needs nothing but a folder of data', async () => {
  const program = `import { openCatalogueAt } from 'qrt-atlas/portable';
    openCatalogueAt(${JSON.stringify(resolve('dist/data'))}).then((found) => found.${ASK}).then(console.log);`;
  expect(await runBundled(program, 'cjs', scratch())).toBe('Attività immateriali\n');
});

it('a CommonJS project gets the types, and the code', () => {
  const project = scratch();
  const install = (from, to) =>
    cpSync(from, join(project, 'node_modules', to), { recursive: true, filter: (path) => !path.endsWith('.js') });
  for (const path of ['package.json', 'dist/src', 'dist/bundles/keys.d.ts', 'dist/bundles/keys.d.cts'])
    install(path, join('qrt-atlas', path));
  for (const name of ['i18next', 'zod']) install(join('node_modules', name), name);
  writeFileSync(
    join(project, 'use.cts'),
    `import { type CatalogueRecord, label, lookup, QrtError } from 'qrt-atlas';
    import { LabelBackend } from 'qrt-atlas/i18next';
    import type { LabelKey } from 'qrt-atlas/keys';
    import { openCatalogueAt, type PortableCatalogue } from 'qrt-atlas/portable';
    const key: LabelKey<'S.02.01'> = '2023-895.solo.C0010/R0030';
    const records: CatalogueRecord[] = lookup('S.02.01').matches;
    const error: QrtError = new QrtError('code', key);
    const opened: Promise<PortableCatalogue> = openCatalogueAt('data');
    // @ts-expect-error: a label is a string
    const count: number = ${ASK};
    // @ts-expect-error: the language is missing
    opened.then((catalogue) => catalogue.label('S.02.01'));
    new LabelBackend();`,
  );
  const compilerOptions = { module: 'node16', strict: true, noEmit: true, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  expect(spawnSync(process.execPath, [TSC, '-p', project], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
  });

  const program = `require('qrt-atlas/portable'); console.log(require('qrt-atlas').${ASK})`;
  const { stdout } = spawnSync(process.execPath, ['--eval', program], { encoding: 'utf8', cwd: installIn(scratch()) });
  expect(stdout).toBe('Attività immateriali\n');
});
