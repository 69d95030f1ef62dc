import { expect, test } from 'vitest';
import { idOfCelex, numberedAct, readCelex } from '../../src/import/act-number.js';
import { detectAct } from '../../src/import/detect-act.js';
import { loadLanguage } from '../../src/platform/languages.js';
import { readText } from '../../src/read/text.js';

const statedBy = (text) => detectAct({ blocks: readText(text), furniture: [], reports: [] }, loadLanguage('en'));

test.each([
  ['COMMISSION IMPLEMENTING REGULATION (EU) No 680/2014', '32014R0680'],
  ['DURCHFÜHRUNGSVERORDNUNG (EU) Nr. 680/2014 DER KOMMISSION', '32014R0680'],
  ['RÈGLEMENT D’EXÉCUTION (UE) N<sup>o</sup> 680/2014 DE LA COMMISSION', '32014R0680'],
  ['A BIZOTTSÁG 680/2014/EU VÉGREHAJTÁSI RENDELETE', '32014R0680'],
  ['REGULATION (EC) No 2016/2006', '32006R2016'],
  ['REGULATION (EU) 2016/2006', '32016R2006'],
  ['KOMISIJAS ĪSTENOŠANAS REGULA (ES) Nr. 2015/2450', '32015R2450'],
  ['REGULATION (EU, Euratom) 2018/1046', '32018R1046'],
  ['DELEGATED REGULATION (EU) 2015/35 supplementing Directive 2009/138/EC', '32015R0035'],
  ['DIRECTIVE (EU) 2025/2 OF THE COUNCIL', '32025L0002'],
  ['RICHTLINIE (EU) 2025/2 DES RATES', '32025L0002'],
  ['PADOMES DIREKTĪVA 2009/138/EK', '32009L0138'],
  ['A TANÁCS (EU) 2025/2 IRÁNYELVE', '32025L0002'],
  ['DECISIONE (UE) 2099/5 DELLA COMMISSIONE', '32099D0005'],
  ['02023R0894 — EN — 05.05.2023 — 000.003\n►B REGULATION (EU) 2023/894', '02023R0894-20230505'],
  ['2009L0138 - DE - 31.03.2015 - 006.001', '02009L0138-20150331'],
  ['Directive 2009/138/EC applies.', undefined],
])('%j is titled %s', (text, celex) => {
  expect(statedBy(text).celex).toBe(celex);
});

test('an amended act may have a number of the old kind', () => {
  expect(statedBy('REGULATION (EU) 2016/322\namending Regulation (EU) No 680/2014').cites).toBe('2014-680');
});

test.each([
  ['2023/894', '2023-894', 'Regulation (EU) 2023/894'],
  ['680/2014', '2014-680', 'Regulation (EU) No 680/2014'],
  ['No 2016/2006', '2006-2016', 'Regulation (EC) No 2016/2006'],
  ['2009/138/EC', '2009-138', 'Directive 2009/138/EC'],
  ['directive 2025/2', '2025-2', 'Directive (EU) 2025/2'],
  ['celex:32025l0002', '2025-2', 'Directive (EU) 2025/2'],
  ['52021PC0581', '52021PC0581', '52021PC0581'],
])('a typed %s is filed as %s', (typed, id, name) => {
  const celex = readCelex(typed);
  expect([idOfCelex(celex), numberedAct(celex).name]).toEqual([id, name]);
});

test.each([
  ['Commission Implementing Regulation (EU) 2023/894', '32023R0894'],
  ['2023/894/EU', '32023R0894'],
  ['http://data.europa.eu/eli/reg_impl/2023/894/oj', '32023R0894'],
  ['https://eur-lex.europa.eu/eli/reg_impl/2023/894/2023-05-05/deu', '02023R0894-20230505'],
  ['https://eur-lex.europa.eu/legal-content/DE/TXT/?uri=CELEX%3A32023R0894&qid=1', '32023R0894'],
])('reads %s as people copy it', (typed, celex) => {
  expect(readCelex(typed)).toBe(celex);
});
