// What users build on. Adding to these lists takes a minor version; removing or renaming takes a major one.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { createApi } from '../../src/server/api.js';
import { qrt } from '../support/qrt.js';

const words = (text) => text.trim().split(/\s+/).sort();
const catalogue = await library.openCatalogue();
const document = await (await createApi(catalogue).request('/api/v1/openapi.json')).json();

const EVERY_RECORD = words('id kind act lang scope template codes label text markdown options source');
const ANY_RECORD = words('parents printed repairs flags history inTaxonomy taxonomyReasons');
const BY_KIND = {
  template: 'grid tables',
  remarks: '',
  heading: '',
  instruction: 'confirmedBy openEnded range',
  footnote: '',
  axis: 'axis table',
  amendment:
    'action after amendedAnnexes before extent items oldWording parentLines part provisions renumbered scopes targets within',
  recital: 'number',
  article: 'number',
  obligation: 'article condition filer frequency furtherFilers provisos',
  'list-item': 'list number',
};

const ROUTES = {
  'GET /api/v1/lookup': 'act amended lang ref scope taxonomy',
  'POST /api/v1/lookup': '',
  'GET /api/v1/name': 'lang official ref scope taxonomy',
  'GET /api/v1/explain': 'act amended lang official scope taxonomy template text',
  'POST /api/v1/explain': '',
  'GET /api/v1/search': 'act kind lang limit q scope taxonomy template',
  'GET /api/v1/acts': '',
  'GET /api/v1/templates': 'act lang scope',
  'GET /api/v1/templates/{template}': 'act amended kind lang scope template',
  'GET /api/v1/obligations': 'act filer frequency lang scope taxonomy template',
  'GET /api/v1/changes': 'entryPoint from lang official template to',
  'GET /api/v1/compare': 'act amended lang ref scope',
  'GET /api/v1/coverage': 'act lang template',
  'GET /api/v1/translate': 'from limit q to',
  'GET /api/v1/health': '',
};

it('exports', () => {
  expect(Object.keys(library).sort()).toEqual(
    words(
      `QrtError annotate changes compare explain fetchAct importFile label lookup name nameBundle obligations openCatalogue openFiling parseReference search searchReport translate translatorOf`,
    ),
  );
  expect(Object.getOwnPropertyNames(Object.getPrototypeOf(catalogue)).sort()).toEqual(
    words(
      `constructor concepts termData acts languages templates records lookup label name nameBundle search searchReport obligations filings changes compare meaningChanges searchData balance scopeOfVariant explain matches misprints readFilter compiled`,
    ),
  );
  expect(Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).sort()).toEqual(
    words('. ./portable ./labels/*.json ./names/*.json ./i18next/*.json ./i18next ./keys ./package.json'),
  );
});

it('commands', () => {
  const listed = qrt('--help').stdout.split('Commands:')[1].split('Examples:')[0];
  expect(listed.match(/(?<=^ {2})\w+/gm).sort()).toEqual(
    words(
      'lookup search align annotate changes check compare coverage explain export fetch filing import obligations serve site translate help',
    ),
  );
});

it('routes and their parameters', () => {
  const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters = [] }]) => [
      `${method.toUpperCase()} ${path}`,
      parameters
        .map(({ name }) => name)
        .sort()
        .join(' '),
    ]),
  );
  expect(Object.fromEntries(routes)).toEqual(ROUTES);
});

it('the fields that the API declares for each kind of record', () => {
  const declared = document.components.schemas.Record.anyOf.map(({ properties }) => [
    properties.kind.enum[0],
    Object.keys(properties)
      .filter((field) => ![...EVERY_RECORD, ...ANY_RECORD].includes(field))
      .sort()
      .join(' '),
  ]);
  expect(Object.fromEntries(declared)).toEqual(BY_KIND);
});

it('every shipped record has the common fields, and no undeclared one', () => {
  const odd = catalogue.records().filter((record) => {
    const allowed = [...EVERY_RECORD, ...ANY_RECORD, ...words(BY_KIND[record.kind])];
    return (
      EVERY_RECORD.some((field) => record[field] === undefined) ||
      Object.keys(record).some((field) => !allowed.includes(field))
    );
  });
  expect(odd.slice(0, 3)).toEqual([]);
});
