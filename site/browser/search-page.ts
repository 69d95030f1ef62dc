import type { Hit } from '../../src/catalogue/search/types.js';
import { distinct } from '../../src/util/distinct.js';
import type { Outline } from '../payloads.js';
import { bindForm } from './address.js';
import { byId, element, one } from './dom.js';
import { answerTo } from './engine.js';
import { explainedText, lacksTemplate, referenceLinks } from './explanation.js';
import { folded, hitLink, placeLink, verdictLines } from './hits.js';
import { say } from './strings.js';
import { latestOnly } from './tasks.js';
import { templateHits } from './template-hits.js';

const PAGE_SIZE = 25;

const item = (link: HTMLElement): HTMLElement => element('li', link);

function result(hit: Hit, outline: Outline, lang?: string): HTMLElement {
  const similar = folded('search.similar', hit.similar, (place) => item(placeLink(place, outline)));
  return element('li', hitLink(hit, outline, lang), similar);
}

export function startSearchPage(form: HTMLFormElement): void {
  const [results, status, help] = [byId('results'), byId('status'), byId('help')];
  const more = element('button', { type: 'button', hidden: '' }, say('span', 'search.more'));
  results.after(more);
  const pasted = element('div');
  results.before(pasted);

  const show = latestOnly(async ({ values, limit }: { values: Record<string, string>; limit: number }) => {
    const { q: query = '', lang, act, template } = values;
    const isEmpty = query.trim() === '';
    const filter = { lang: lang || undefined, act: act || undefined, template: template || undefined };
    if (!isEmpty && !results.hasChildNodes()) status.replaceChildren(say('span', 'search.loading'));
    try {
      const { references, found, outline } = await answerTo(query, { ...filter, limit: limit + 1 });
      pasted.replaceChildren(references ? explainedText(query, references, outline, filter.lang) : '');
      if (references) {
        results.replaceChildren(...referenceLinks(references, outline, filter.lang).map(item));
        const key = lacksTemplate(references) ? 'explain.whichTemplate' : 'explain.found';
        const number = distinct(references.map(({ reference }) => reference)).length;
        status.replaceChildren(say('span', key, { number }));
        help.hidden = more.hidden = true;
        return;
      }
      const hits = found?.hits ?? [];
      const shown = hits.slice(0, limit);
      const places = [
        ...referenceLinks(found?.reference ? [found.reference] : [], outline, filter.lang),
        ...(lang || act || template ? [] : templateHits(query, outline)),
      ].map(item);
      const count = places.length + shown.length;
      const key = count === 0 ? 'search.none' : hits.length > limit ? 'search.best' : 'search.count';
      results.replaceChildren(...places, ...shown.map((hit) => result(hit, outline, filter.lang)));
      status.replaceChildren(
        isEmpty ? '' : say('span', key, { count }),
        ...(found && hits.length > 0 ? verdictLines(found) : []),
      );
      help.hidden = count > 0;
      more.hidden = hits.length <= limit;
      more.onclick = () => show({ values, limit: limit + PAGE_SIZE });
      if (limit > PAGE_SIZE) one('a', results.children[places.length + limit - PAGE_SIZE] ?? results)?.focus();
    } catch {
      status.replaceChildren(say('span', 'search.failed'));
    }
  });
  bindForm(form, (values) => show({ values, limit: PAGE_SIZE }));
  one('input', form)?.focus();
}
