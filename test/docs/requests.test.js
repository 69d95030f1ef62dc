// Holds the requests in the docs and on the site's API page, queries included, to what is served.

import { describe, expect, it } from 'vitest';
import { createSite } from '../../site/index.js';
import { placeAt } from '../../site/place.js';
import { openCatalogue } from '../../src/index.js';
import { createApi } from '../../src/server/api.js';
import { filesIn, findAll, shownAs, textOf, wordsOf } from './pages.js';

const BASE = '/api/v1';

const catalogue = await openCatalogue();
const site = createSite(catalogue);
const api = createApi(catalogue);
const { paths } = await (await api.request(`${BASE}/openapi.json`)).json();

const apiPage = String((await site.get('api.html')).body).replace(/&(amp|#x26);/g, '&');

/** A request such as `GET /search?q=&lang=`, and what the OpenAPI document says of its route. */
function read(request) {
  const [method, path, query] = request.split(/[ ?]/);
  const operation = paths[BASE + path]?.[method.toLowerCase()];
  return { method, path, query: new URLSearchParams(query), operation, parameters: operation?.parameters ?? [] };
}

const inQuery = (parameters) => parameters.filter((parameter) => parameter.in === 'query').map(({ name }) => name);

const requests = [
  ...findAll(/`((?:GET|POST) \/[^`]*)`/g),
  ...[...apiPage.matchAll(/(GET|POST) \/api\/v1([^<]+)/g)].map(([, method, rest]) => ['api.html', `${method} ${rest}`]),
];
const requestsOf = (source) => requests.filter(([page]) => page === source).map(([, request]) => read(request));

describe('the API', () => {
  it.each(requests)('%s: %s', async (_, request) => {
    const { method, path, query, operation, parameters } = read(request);
    expect(inQuery(parameters)).toEqual(expect.arrayContaining([...query.keys()]));
    if (method === 'POST') return expect(operation).toBeDefined();

    const exampleOf = (name) => parameters.find((parameter) => parameter.name === name).schema.example;
    for (const { name, required } of parameters)
      if (required && query.get(name) === '') query.set(name, exampleOf(name));
    const response = await api.request(`${BASE}${path.replace(/{(\w+)}/g, (_, name) => exampleOf(name))}?${query}`);
    expect(response.status).toBe(200);
  });

  it.each(['docs/reference/api.md', 'api.html'])('%s names every route', (source) => {
    const served = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
    const named = requestsOf(source).map(({ method, path }) => `${method} ${BASE}${path}`);
    expect(named).toEqual(expect.arrayContaining(served));
  });

  it('has every parameter in the reference', () => {
    for (const { path, query, parameters } of requestsOf('docs/reference/api.md')) {
      expect([...query.keys()].sort(), path).toEqual(inQuery(parameters).sort());
    }
  });

  const curl = (command) => {
    const [url, , body] = wordsOf(command);
    return api.request(url, body && { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  };

  it.each(findAll(/^```console\n\$ curl (.*?)\n(.*?)\n```/gms))('%s: curl %s', async (_, command, output) => {
    expect(await (await curl(command)).text()).toMatch(shownAs(output));
  });

  it("finds the cell that the site's example asks for", async () => {
    const [, command] = /curl ([^<]+)/.exec(apiPage);
    expect((await (await curl(command)).json()).matches).not.toEqual([]);
  });
});

describe('the site', () => {
  const script = filesIn('site/browser', /\.ts$/).map(textOf).join('\n');
  const addresses = findAll(/^\| (`.+?) \|/gm, ['docs/reference/site.md']).flatMap(([, cell]) =>
    cell.match(/(?<=`)[^`\s]+\.[^`\s]+(?=`)/g),
  );

  it.each(addresses)('has %s', async (address) => {
    const url = new URL(address, 'http://127.0.0.1/');
    const { pathname, searchParams } = url;
    const file = await site.get(pathname.slice(1));
    expect(file).toBeDefined();
    // A parameter is part of a place, or fills the form field of its name, or the script asks for it.
    const isRead = (name) =>
      placeAt(url)?.[name] || String(file.body).includes(` name="${name}"`) || script.includes(`parameter('${name}')`);
    expect([...searchParams.keys()].filter((name) => !isRead(name))).toEqual([]);
  });
});
