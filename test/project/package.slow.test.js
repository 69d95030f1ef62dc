// The bundles and the backend as a user gets them: from the built package, by its name.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import i18next from 'i18next';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openCatalogue } from '../../src/index.js';
import { scratch } from '../support/small-catalogue.js';
import { TSC } from '../support/tsc.js';

const require = createRequire(import.meta.url);
const catalogue = await openCatalogue();

const forBrowser = (contents) =>
  build({
    stdin: { contents, resolveDir: resolve('.') },
    bundle: true,
    minify: true,
    platform: 'browser',
    metafile: true,
    write: false,
  });

describe.each(catalogue.languages())('the labels in %s', (lang) => {
  it('fit a browser bundle of 150 kB that holds nothing else', async () => {
    const { outputFiles, metafile } = await forBrowser(`import it from 'qrt-atlas/labels/${lang}.json'; give(it);`);
    expect(Object.keys(metafile.inputs).sort()).toEqual(['<stdin>', `dist/bundles/labels/${lang}.json`]);
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(150_000);
    let bundle;
    runInNewContext(outputFiles[0].text, { give: (given) => (bundle = given) });
    const own = new Set(catalogue.records({ lang }).map(({ label }) => label));
    const labels = Object.values(bundle.labels).flatMap(Object.values);
    expect(labels.length).toBeGreaterThan(0);
    expect(labels.filter((label) => !label || !own.has(label))).toEqual([]);
  });

  it.each([{}, { keySeparator: false, nsSeparator: false }])('all come through i18next with %j', async (options) => {
    const resources = require(`qrt-atlas/i18next/${lang}.json`);
    expect(resources).toEqual(require(`qrt-atlas/labels/${lang}.json`).labels);
    const t = await i18next.createInstance().init({ lng: lang, resources: { [lang]: resources }, ...options });
    const wrong = Object.entries(resources).flatMap(([ns, labels]) =>
      Object.keys(labels).filter((key) => t(key, { ns }) !== labels[key]),
    );
    expect(wrong).toEqual([]);
  });
});

it('the example resolves a label in each language through the backend', () => {
  expect(execFileSync(process.execPath, ['examples/i18next.mjs'], { encoding: 'utf8' }).split('\n')).toEqual([
    'it S.02.01 C0010/R0030: Attività immateriali',
    'lv S.02.01 C0010/R0030: Nemateriālie aktīvi',
    'de S.02.01 C0010/R0030: Immaterielle Vermögenswerte',
    'et S.06.02 C0121: Kontohalduri kood',
    '',
  ]);
});

describe("the browser's backend", () => {
  async function instanceAt(folder) {
    const requests = [];
    const server = createServer(({ url }, response) => {
      requests.push(url);
      const path = /^\/qrt\/(i18next\/(?:\w+\/)?[\w.]+)$/.exec(url)?.[1];
      response.writeHead(path ? 200 : 404).end(path && readFileSync(`dist/bundles/${path}`));
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    onTestFinished(() => server.close());
    const { outputFiles } = await forBrowser("import { LabelBackend } from 'qrt-atlas/i18next'; give(LabelBackend);");
    expect(outputFiles[0].contents.length).toBeLessThan(5000);
    const instance = i18next.createInstance();
    runInNewContext(outputFiles[0].text, { fetch, give: (backend) => instance.use(backend) });
    const failures = [];
    instance.on('failedLoading', (_lng, _ns, error) => failures.push(error.message));
    const url = `http://127.0.0.1:${server.address().port}/${folder}`;
    await instance.init({ lng: 'it-CH', ns: [], fallbackLng: false, backend: { url } });
    return { instance, requests, failures };
  }

  it('fetches only the templates that are asked for and exist', async () => {
    const { instance, requests, failures } = await instanceAt('qrt');
    await instance.loadNamespaces(['S.02.01', 'S.99.99', 'translation']);
    expect(instance.t('S.02.01:2023-895.solo.C0010/R0030')).toBe('Attività immateriali');
    expect([requests, failures]).toEqual([['/qrt/i18next/index.json', '/qrt/i18next/it/S.02.01.json'], []]);
  });

  it('reports a wrong address', async () => {
    const { instance, failures } = await instanceAt('elsewhere');
    await instance.loadNamespaces('S.02.01');
    expect(failures[0]).toMatch(/elsewhere\/i18next\/index\.json gave status 404/);
  });
});

it("the documented types know templates and keys in a user's project", () => {
  const project = scratch();
  const filter = (path) => !path.endsWith('.js');
  const install = (from, to) => cpSync(from, join(project, 'node_modules', to), { recursive: true, filter });
  for (const path of ['package.json', 'dist/src', 'dist/bundles/keys.d.ts']) install(path, join('qrt-atlas', path));
  install('node_modules/i18next', 'i18next');
  const [, example] = /^```ts\n(.*?)\n```/ms.exec(readFileSync('docs/guides/developers.md', 'utf8'));
  expect(example).toContain('@ts-expect-error');
  writeFileSync(join(project, 'use.mts'), example);
  const byAct = `import type { LabelKey } from 'qrt-atlas/keys';
export const key: LabelKey<'S.02.01'> = '2023-895.solo.C0010/R0030';
// @ts-expect-error
export const wrong: LabelKey<'S.02.01'> = '2023-895.solo.C0010/R0035';`;
  writeFileSync(join(project, 'by-act.mts'), byAct);
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync(process.execPath, [TSC, '-p', project], { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, '']);
});
