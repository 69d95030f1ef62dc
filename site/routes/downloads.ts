import { glossaryOf } from '../../src/catalogue/translate/glossary.js';
import type { LanguagePair, Unit } from '../../src/catalogue/translate/units.js';
import { allBundleFiles } from '../../src/export/bundles.js';
import { glossaryRows } from '../../src/export/glossary.js';
import { writeRecords } from '../../src/export/records.js';
import { toTbx } from '../../src/export/tbx.js';
import { toTmx } from '../../src/export/tmx.js';
import { toXliff } from '../../src/export/xliff.js';
import { toCsv } from '../../src/formats/csv/write.js';
import { toXlsx } from '../../src/formats/xlsx/write.js';
import { weakMemo } from '../../src/util/memo.js';
import type { Atlas } from '../model/atlas.js';
import { memoriesOf } from '../model/memories.js';
import { downloadPath } from '../paths.js';
import type { Route } from './route.js';

const glossaryOfSite = weakMemo((atlas: Atlas) => glossaryRows(atlas.catalogue));

/** Given a path, it passes over the memories of other paths: working them all out takes seconds. */
export function* downloadRoutes(atlas: Atlas, path = ''): Iterable<Route> {
  const tbx = (units: Unit[], pair: LanguagePair): string => toTbx(units, pair, glossaryOf(atlas.catalogue, pair));
  const writers = { tmx: toTmx, tbx, xlf: toXliff };
  for (const edition of atlas.editions) {
    for (const format of ['xlsx', 'csv'] as const) {
      yield [downloadPath([edition.act, edition.lang], format), () => writeRecords(atlas.records(edition), format)];
    }
  }
  for (const memory of memoriesOf(atlas, ({ from, to }) => !path || path.includes(`-${from}-${to}.`))) {
    for (const format of memory.formats) {
      yield [downloadPath([memory.from, memory.to], format), () => writers[format](memory.units, memory)];
    }
  }
  yield [downloadPath(['glossary'], 'csv'), () => toCsv(glossaryOfSite(atlas))];
  yield [downloadPath(['glossary'], 'xlsx'), () => toXlsx([{ name: 'Glossary', rows: glossaryOfSite(atlas) }])];
}

export function* bundleRoutes(atlas: Atlas): Iterable<Route> {
  for (const [path, make] of allBundleFiles(atlas.catalogue)) yield [`bundles/${path}`, () => JSON.stringify(make())];
}
