import { checklistOf } from '../../src/catalogue/checklist/checklist.js';
import { interfaceIn, localeCodes } from '../../src/platform/locales.js';
import { allOption, field, label, needsScript, plainOptions } from '../html/forms.js';
import { h, say, says } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { switcher } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { packed, type Route } from '../routes/route.js';
import { filedEntryPoints } from './entry-points.js';

type Step = ReturnType<typeof taxonomySteps>[number];
export type ChecklistData = ReturnType<typeof dataOf>;

/** From each taxonomy to the next. The step from today's, or else the last, has the plain address. */
export function taxonomySteps({ catalogue: { forms } }: Atlas) {
  const versions = forms.taxonomies().map(({ version }) => version);
  const main = forms.next()?.version ?? versions.at(-1);
  return versions.slice(1).map((to, index) => ({
    from: versions[index] ?? '',
    to,
    path: to === main ? 'changes.html' : `changes-${to}.html`,
  }));
}

/** The whole checklist in one language. The page narrows it. */
const dataOf = (atlas: Atlas, { from, to }: Step, lang: string) => ({
  items: checklistOf(atlas.catalogue, interfaceIn(lang), { from, to }).items,
  filings: filedEntryPoints(atlas),
  variants: [from, to].flatMap((taxonomy) => atlas.catalogue.filings({ taxonomy }).map(({ variant }) => variant)),
});

export const checklistPayloads = (atlas: Atlas): Route[] =>
  taxonomySteps(atlas).flatMap((step) =>
    localeCodes().map((lang) => packed(`changes/${step.to}/${lang}`, () => dataOf(atlas, step, lang))),
  );

/** The frame of the checklist. browser/changes-page.ts fills it. */
export function changesPage(atlas: Atlas, { from, to }: Step): Page {
  const { appliesFrom, credit } = atlas.catalogue.forms.taxonomy(to) ?? {};
  const steps = taxonomySteps(atlas).map((step) => ({
    label: `${step.from} → ${step.to}`,
    href: `/${step.path}`,
    current: step.to === to,
  }));
  const filings = filedEntryPoints(atlas).map(({ code }) => code);
  const typed = { type: 'text', name: 'template', placeholder: 'S.06.02, …', spellCheck: 'false' };
  return {
    title: { key: 'nav.changes', after: ` ${from} → ${to}` },
    section: 'changes',
    body: h('.wide-page', [
      say('h1.about', 'changes.title', { from, to }),
      appliesFrom && say('p.subtitle.about', 'changes.applies', { version: to, date: appliesFrom }),
      steps.length > 1 ? switcher('nav.changes', steps) : undefined,
      needsScript(),
      h('form#changes-form.filters.needs-script', { dataTo: to }, [
        field('changes.filing', 'entryPoint', [allOption(), ...plainOptions(filings)]),
        h('.field', label('changes.templates', 'template'), h('input#field-template', typed)),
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
