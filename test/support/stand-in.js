// Loopback servers that answer as the Publications Office and a proxy are documented to. The texts are made up.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

const WORDS = {
  deu: {
    code: 'DE',
    title: 'DURCHFÜHRUNGSVERORDNUNG (EU) 2023/894 DER KOMMISSION',
    annex: 'ANHANG',
    template: 'Musterbilanz',
    label: 'Erfundene Werte',
    text: 'Die Werte, die für diesen Versuch erfunden wurden.',
  },
  ita: {
    code: 'IT',
    title: 'REGOLAMENTO DI ESECUZIONE (UE) 2023/894 DELLA COMMISSIONE',
    annex: 'ALLEGATO',
    template: 'Bilancio di prova',
    label: 'Valori inventati',
    text: 'I valori che sono inventati per questa prova.',
  },
};

const paragraph = (text, name = 'normal') => `<p class="oj-${name}">${text}</p>\n`;
const table = (...rows) =>
  `<table class="oj-table" border="1">${rows
    .map((cells) => `<tr>${cells.map((cell) => `<td>${paragraph(cell, 'tbl-txt')}</td>`).join('')}</tr>`)
    .join('')}</table>`;

export const page = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title>L_1.xml</title></head><body>\n${body}</body></html>`;

/** The title, Annex I and Annex II of a small act, as markup. */
export function partsOfAct(language) {
  const { code, title, annex, template, label, text } = WORDS[language];
  return [
    paragraph(code, 'hd-lg') + paragraph(title, 'doc-ti'),
    paragraph(`${annex} I`, 'doc-ti') +
      paragraph('S.02.01.01', 'ti-tbl') +
      paragraph(template, 'ti-tbl') +
      table(['', '', template], ['', '', 'C0010'], [label, 'R0030', '']),
    paragraph(`${annex} II`, 'doc-ti') +
      paragraph(`S.02.01 — ${template}`, 'ti-grseq-1') +
      table(['C0010/R0030', label, text]),
  ];
}

export const wholeAct = (language) => page(partsOfAct(language).join(''));

export const ROBOT_CHECK =
  '<!DOCTYPE html><html><head><script>window.gokuProps = { key: "AQ/C1234/x" };</script></head><body><div id="challenge-container"></div></body></html>';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const listItem = (base, number, name) =>
  `<li title="item"><a href="${base}/resource/cellar/ita/DOC_${number}">DOC_${number}</a><ul><li title="stream_name">${name}</li></ul></li>`;

/** German is one page behind a redirect; Italian is in parts, listed out of order and beside an image. */
function cellar({ url, headers }, response) {
  const base = `http://${headers.host}`;
  const [, celex, language = headers['accept-language'], number] =
    /^\/resource\/(?:celex\/(.+)|cellar\/(\w+)\/DOC_(\d+))$/.exec(url) ?? [];
  if (number) {
    const part = partsOfAct(language)[['1', '3', '10'].indexOf(number)];
    return response.end(language === 'deu' ? wholeAct(language) : page(part));
  }
  if (!['32023R0894', '02023R0894-20230505'].includes(celex)) {
    return response.writeHead(404).end(`Resource [system 'celex' - id '${celex}'] not found.`);
  }
  if (!WORDS[language]) return response.writeHead(404).end('does not hold a content datastream of the requested type');
  if (language === 'deu') return response.writeHead(303, { location: `${base}/resource/cellar/deu/DOC_1` }).end();
  const items = [
    [10, 'c.html'],
    [1, 'a.html'],
    [2, 'figure.jpg'],
    [3, 'b.html'],
  ].map((item) => listItem(base, ...item));
  return response.writeHead(300).end(page(`<ul>${items.join('')}</ul>`));
}

/** Starts the stand-in. `answer` may take over any request; it gets the response, the request's number and the request. */
export async function standIn(answer = () => false) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    if (!answer(response, requests.length, request)) cellar(request, response);
  });
  return { baseUrl: await listen(server), requests };
}

/** A proxy that tunnels to ports of this machine, for the user `anna` with the password `p@ss`. It hangs up on strangers. */
export async function proxy() {
  const tunnels = [];
  const server = createServer().on('connect', ({ url, headers }, client) => {
    client.on('error', () => {});
    if (!headers['proxy-authorization']) return client.destroy();
    if (headers['proxy-authorization'] !== `Basic ${btoa('anna:p@ss')}`)
      return client.end('HTTP/1.1 407 Log in\r\n\r\n');
    tunnels.push(url);
    const target = connect(Number(url.split(':')[1]), '127.0.0.1').on('error', () => client.destroy());
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(target).pipe(client);
  });
  return { host: new URL(await listen(server)).host, tunnels };
}
