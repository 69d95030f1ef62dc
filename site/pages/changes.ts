import { checklistOf } from '../../src/catalogue/checklist/checklist.js';
import type { ChecklistItem } from '../../src/catalogue/checklist/items.js';
import type { EntryPoint } from '../../src/model/form.js';
import { interfaceIn, localeCodes } from '../../src/platform/locales.js';
import { allOption, field, needsScript, plainOptions } from '../html/forms.js';
import { h, say, says } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { switcher } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { packed } from '../routes/packed.js';
import { filedEntryPoints } from './entry-points.js';

interface Step {
  from: string;
  to: string;
  path: string;
}

/** The whole checklist in one language. The page narrows it. */
export interface ChecklistData {
  items: ChecklistItem[];
  filings: EntryPoint[];
  variants: string[];
}

/** From each taxonomy to the next. The step from today's, or else the last, has the plain address. */
export function taxonomySteps({ catalogue: { forms } }: Atlas): Step[] {
  const versions = forms.taxonomies().map(({ version }) => version);
  const main = forms.next()?.version ?? versions.at(-1);
  return versions.slice(1).map((to, index) => ({
    from: versions[index] ?? '',
    to,
    path: to === main ? 'changes.html' : `changes-${to}.html`,
  }));
}

function dataOf(atlas: Atlas, { from, to }: Step, lang: string): ChecklistData {
  const { catalogue } = atlas;
  return {
    items: checklistOf(catalogue, interfaceIn(lang), { from, to }).items,
    filings: filedEntryPoints(atlas),
    variants: [from, to].flatMap((taxonomy) => catalogue.filings({ taxonomy }).map(({ variant }) => variant)),
  };
}

export const checklistPayloads = (atlas: Atlas): [name: string, make: () => string][] =>
  taxonomySteps(atlas).flatMap((step) =>
    localeCodes().map((lang): [string, () => string] => [
      `changes/${step.to}/${lang}`,
      () => packed(JSON.stringify(dataOf(atlas, step, lang))),
    ]),
  );

/** The frame of the checklist. browser/changes-page.ts fills it. */
export function changesPage(atlas: Atlas, { from, to }: Step): Page {
  const { appliesFrom, credit } = atlas.catalogue.forms.taxonomy(to) ?? {};
  const steps = taxonomySteps(atlas).map((step) => ({
    label: `${step.from} → ${step.to}`,
    href: `/${step.path}`,
    current: step.to === to,
  }));
  return {
    title: { key: 'nav.changes', after: ` ${from} → ${to}` },
    section: 'changes',
    body: h('.wide-page', [
      say('h1.about', 'changes.title', { from, to }),
      appliesFrom && say('p.subtitle.about', 'changes.applies', { version: to, date: appliesFrom }),
      steps.length > 1 ? switcher('nav.changes', steps) : undefined,
      needsScript(),
      h('form#changes-form.filters.needs-script', { dataTo: to }, [
        field('changes.filing', 'entryPoint', [
          allOption(),
          ...plainOptions(filedEntryPoints(atlas).map(({ code }) => code)),
        ]),
        h('.field', [
          h('label', { htmlFor: 'field-template', ...says('changes.templates') }),
          h('input#field-template', {
            type: 'text',
            name: 'template',
            placeholder: 'S.06.02, …',
            spellCheck: 'false',
          }),
        ]),
        h('button#save', { type: 'button', ...says('changes.save') }),
        h('span#status.hint', { role: 'status' }),
      ]),
      say('p.hint.about', 'changes.caveat'),
      say('p.hint.about', 'explain.working'),
      h('#checklist'),
      h('p.hint', { lang: 'en' }, credit),
    ]),
  };
}
