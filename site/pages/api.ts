import { type Element, h, say, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { dataTable } from '../html/parts.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { dataPath } from '../paths.js';

/** The server's routes under /api/v1, by the key of their description. A test holds them to the OpenAPI document. */
const SERVER_ROUTES = {
  'api.lookup': 'GET /lookup?ref=&lang=&act=&scope=',
  'api.batch': 'POST /lookup',
  'api.name': 'GET /name?ref=&lang=&taxonomy=',
  'api.explain': 'GET /explain?text=&lang=',
  'api.explainLong': 'POST /explain',
  'api.search': 'GET /search?q=&lang=&limit=',
  'translate.title': 'GET /translate?q=&from=&to=',
  'api.compare': 'GET /compare?ref=',
  'duty.title': 'GET /obligations?filer=&frequency=',
  'nav.changes': 'GET /changes?from=&to=&template=',
  'nav.coverage': 'GET /coverage',
  'api.acts': 'GET /acts',
  'api.templates': 'GET /templates',
  'api.template': 'GET /templates/{template}',
  'api.health': 'GET /health',
  'api.openapi': 'GET /openapi.json',
};

const SERVER_EXAMPLE = `qrt serve --port 8080
curl 'http://127.0.0.1:8080/api/v1/lookup?ref=S.02.01+C0010/R0030&lang=it'`;

const LIBRARY_EXAMPLE = `import { label } from 'qrt-atlas';

label('S.02.01 C0010/R0030', 'it'); // 'Attività immateriali'`;

const code = (lines: string): Element => h('pre', h('code', lines));
const table = (rows: Element[]): Element => dataTable('', [t('api.address'), t('api.content')], rows);
const row = (address: string, key: string, href?: string): Element =>
  h('tr', h('th', { scope: 'row' }, h(href ? 'a' : 'span', { href }, h('code', address))), say('td', key));

export function apiPage(atlas: Atlas): Page {
  const [sample] = atlas.textsOf('S.02.01');
  const [edition] = atlas.editions;
  const record = sample && atlas.templateText(sample).instructions[0];
  return titledPage('.narrow-page', 'api.title', [
    say('h2#files', 'api.files'),
    say('p', 'api.filesLead'),
    table([
      row('data/index.json', 'api.index', '/data/index.json'),
      row('data/acts.json', 'api.acts', '/data/acts.json'),
      row('data/templates.json', 'api.templates', '/data/templates.json'),
      row('data/taxonomies.json', 'api.taxonomies', '/data/taxonomies.json'),
      row('data/forms/{version}/{template}.json', 'api.form'),
      row('data/{act}/{lang}/{template}.json', 'api.template', sample && `/${dataPath(sample, sample.template)}`),
      row('data/{act}/{lang}/{part}.json', 'api.part', edition && `/${dataPath(edition, 'general')}`),
    ]),
    record && [say('h2#record', 'api.record'), say('p', 'api.recordLead'), code(JSON.stringify(record, null, 2))],
    say('h2#server', 'api.server'),
    say('p', 'api.serverLead'),
    code(SERVER_EXAMPLE),
    table(Object.entries(SERVER_ROUTES).map(([key, route]) => row(route.replace(' ', ' /api/v1'), key))),
    say('h2#library', 'api.library'),
    code(LIBRARY_EXAMPLE),
  ]);
}
