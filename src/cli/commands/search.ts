import type { Catalogue } from '../../catalogue/catalogue.js';
import { nameOf } from '../../catalogue/citation.js';
import { NAME_ACTS } from '../../catalogue/search/names.js';
import type { SearchOptions } from '../../catalogue/search/types.js';
import type { ActInfo, SearchReport, SearchResult } from '../../catalogue/types.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { languageName } from '../../util/english.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { wholeNumber } from '../options.js';
import { blocks, bold, dim, dotted, lines, wrap } from '../output.js';
import { renderReference } from '../render/explanation.js';
import { highlight } from '../render/marked.js';
import { originOf } from '../render/record.js';

const NAMED_TEMPLATES = 4;

function renderResult(result: SearchResult, acts: readonly ActInfo[]): string {
  const { label, snippet, similar } = result.match;
  const templates = [...new Set(similar.flatMap(({ template }) => template ?? []))];
  const where =
    templates.slice(0, NAMED_TEMPLATES).join(', ') + (templates.length > NAMED_TEMPLATES ? ' and others' : '');
  const count = similar.length > 1 ? `are ${similar.length} similar entries` : 'is one similar entry';
  const origin =
    result.act === NAME_ACTS.working ? dotted(result.lang, 'unofficial working name') : originOf(result, acts);
  return lines(
    `${bold(nameOf(result))}  ${dim(dotted(origin, KIND_TABLE[result.kind].shown.name))}`.trim(),
    label.text && wrap([...(result.parents ?? []).slice(-1).map(dim), highlight(label)].join(' › ')),
    snippet.text && wrap(highlight(snippet)),
    similar.length > 0 && dim(wrap(`There ${count}${where && ` in ${where}`}.`)),
  );
}

function render({ reference, results, weak, readings }: SearchReport, acts: readonly ActInfo[]): string {
  const verdict = lines(
    readings.map(({ typed, as }) => dim(wrap(`"${typed}" is read as "${as}".`, ''))),
    weak && results.length > 0 && bold('No result is a good match: the texts may not cover this. The nearest follow.'),
  );
  return blocks(
    reference && renderReference([reference]),
    verdict,
    results.map((result) => renderResult(result, acts)),
  );
}

function search(catalogue: Catalogue, options: Given<SearchOptions>, query: string): Report {
  const data = catalogue.searchReport(query, options);
  const { lang } = catalogue.readFilter(options);
  const isMiss = data.results.length === 0 && !data.reference;
  const none = (): string =>
    `Nothing matches ${JSON.stringify(query)} in ${lang ? languageName(lang) : 'any language'}.`;
  return { data, isMiss, text: isMiss ? none : () => render(data, catalogue.acts()) };
}

export function define(command: QrtCommand): void {
  command
    .summary('find cells by words or codes')
    .description(
      'Search labels and instructions. Accents, typos and word order do not matter. English terms, abbreviations and trade words are understood. The exit code is 0 if something is found, 1 if not, and 2 on bad use.',
    )
    .argument('<words...>', 'the words or codes to search for')
    .shared('lang', 'act', 'scope', 'template', 'kind', 'taxonomy')
    .option('-n, --limit <number>', 'show this many results', wholeNumber(1, 1000), 10)
    .answers(search)
    .examples([
      'qrt search latente Steuern',
      'qrt search "migliore stima" --lang it --template S.12.01',
      'qrt search deferred tax assets --lang de',
      'qrt search parapdrosinasana -n 3 --json',
    ]);
}
