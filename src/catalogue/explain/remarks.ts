import type { Remark, SourcedReference } from './types.js';

const MESSAGES = {
  'crossed-out': '{{codes}} is crossed out in {{tables}}: nothing is reported in it.',
  dropped: '{{codes}} is in an older text, but not on today’s form (taxonomy {{version}}).',
  'not-on-form': 'Today’s form (taxonomy {{version}}) has no {{codes}}.',
  'other-table': '{{codes}} is not in that table, but in {{tables}}.',
  coming: '{{codes}} is new in taxonomy {{version}}.',
  ending: 'Taxonomy {{version}} drops {{codes}}.',
  moving: 'Taxonomy {{version}} moves {{codes}} to {{tables}}.',
  'new-meaning': 'In taxonomy {{version}}, {{codes}} changes its meaning. {{reason}}',
  'new-type': 'Taxonomy {{version}} changes the type of {{codes}} to {{type}}.',
  'new-values':
    'Taxonomy {{version}} changes the closed list of {{codes}}. Values dropped: {{dropped}}. Values added: {{added}}.',
  remodelled:
    'Taxonomy {{version}} remodels {{codes}}: its XBRL data point changes, and no change of meaning is recorded.',
  'new-keys': 'Taxonomy {{version}} changes the keys by which {{codes}} is broken down.',
  closing: 'Taxonomy {{version}} crosses out {{codes}}.',
  opening: 'In taxonomy {{version}}, {{codes}} is no longer crossed out.',
  'not-quarterly': 'From taxonomy {{version}}, {{codes}} is no longer filed quarterly.',
  'other-filings': 'In taxonomy {{version}}, {{codes}} is part of other filings.',
  'new-parent': 'Taxonomy {{version}} nests {{codes}} differently.',
  reworded: 'Taxonomy {{version}} rewords a label or heading of {{codes}}.',
  changed: '{{codes}} has changed its meaning. In {{act}} it was “{{label}}”.',
  ambiguous: '{{codes}} does not mean the same in all tables. Name the variant or table.',
  misprint: '{{act}} misprints {{meant}} as {{codes}}.',
  'no-text': 'No text at hand names {{codes}}.',
  'half-named': 'The name is incomplete: no text at hand names {{codes}}.',
  'unknown-template': 'The catalogue has no template {{template}}.',
  inherited: 'No template stands with the code, so it is read as one of {{template}}.',
  'no-template': 'No template is named before {{codes}}.',
  malformed: '{{typed}} looks like a mistyped code.',
  foreign: '{{typed}} names no Solvency II template.',
};

export type RemarkType = keyof typeof MESSAGES;

export const fillIn = (message: string, values: Remark['values']): string =>
  message.replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name] ?? '');

export const remark = (type: RemarkType, values: Remark['values']): Remark => ({
  type,
  message: fillIn(MESSAGES[type], values),
  values,
});

export function nameless(reference: string, why: Remark): SourcedReference {
  return { reference, label: null, parts: [], unnamed: [], remarks: [why] };
}

const MOST_LISTED = 3;

export function listed(items: readonly string[], most = MOST_LISTED): string {
  const distinct = [...new Set(items)];
  return distinct.slice(0, most).join(', ') + (distinct.length > most ? ', …' : '');
}
