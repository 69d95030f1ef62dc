import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

// The layer check reads our own files. This one also meets what their packages expect of Node.
it('CSV and compiled files are read and written in a browser bundle, without the globals of Node', () => {
  const contents = `
    export * from './src/formats/csv/read.ts';
    export * from './src/formats/csv/write.ts';
    export * from './src/formats/compiled-file.ts';`;
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    platform: 'browser',
    globalName: 'formats',
    write: false,
  }).outputFiles;
  const formats = runInNewContext(`${text}; formats`, { TextEncoder, TextDecoder, self: {} });

  const file = formats.openCsv('R0030;"Aktīvi; €"\r\nR0040;Übrige', 'report.csv');
  const cells = [];
  const rows = formats.scanCsv(file, (_, own) => cells.push(own));
  expect(cells.map((_, row) => formats.rawRow(file, rows, row)[0])).toEqual(['R0030;"Aktīvi; €"', 'R0040;Übrige']);
  expect(formats.csvLine(cells[0])).toBe('R0030,"Aktīvi; €"');

  const records = ['Aktīvi', 'Übrige'].map((label) => ({ id: label, kind: 'axis', codes: ['R0030'], label }));
  const bytes = new TextEncoder().encode(formats.serializeCompiled({ format: 1, records }));
  expect(formats.parseCompiled(bytes).records).toEqual(records);
});
