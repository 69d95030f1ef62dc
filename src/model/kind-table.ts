// Code that treats all kinds reads this table. Code that needs a kind's own fields switches over every kind.
// Only types come from the schemas, which are too slow to load for a look-up.
import type { Kind } from './entry.js';
import type { KindTraits } from './kind-traits.js';

/** How each kind is stored, looked up, searched, compared and shown. Lists of kinds follow this order. */
export const KIND_TABLE: Readonly<Record<Kind, KindTraits>> = {
  template: {
    stored: { shelf: 'general', withTemplate: true, provesScope: true, provesVariant: true },
    lookedUp: { cells: 'any', givesLabel: true, overviewTurn: 1 },
    searched: { weight: 1, templateWeight: 1 },
    compared: { section: 'instructions', isTerm: true },
    shown: { name: 'title', page: null, amongInstructions: false, refers: false },
  },
  remarks: {
    stored: { shelf: 'general', withTemplate: true, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: false, overviewTurn: 2 },
    searched: { weight: 0.8, templateWeight: 0.8 },
    compared: { section: 'instructions', isTerm: false },
    shown: { name: 'general remarks', page: null, amongInstructions: true, refers: true },
  },
  heading: {
    stored: { shelf: 'general', withTemplate: true, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: false, overviewTurn: null },
    searched: { weight: 0.8, templateWeight: 0.5 },
    compared: { section: null, isTerm: true },
    shown: { name: 'subheading', page: null, amongInstructions: true, refers: false },
  },
  instruction: {
    stored: { shelf: 'general', withTemplate: true, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'own', givesLabel: true, overviewTurn: null },
    searched: { weight: 1, templateWeight: 0.6 },
    compared: { section: 'instructions', isTerm: true },
    shown: { name: 'instruction', page: null, amongInstructions: true, refers: true },
  },
  footnote: {
    stored: { shelf: 'general', withTemplate: true, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: false, overviewTurn: null },
    searched: { weight: 0.8, templateWeight: 0.5 },
    compared: { section: null, isTerm: false },
    shown: { name: 'footnote', page: null, amongInstructions: true, refers: false },
  },
  axis: {
    stored: { shelf: 'general', withTemplate: true, provesScope: false, provesVariant: true },
    lookedUp: { cells: 'own', givesLabel: true, overviewTurn: null },
    searched: { weight: 0.93, templateWeight: 0.5 },
    compared: { section: 'grid-labels', isTerm: true },
    shown: { name: 'grid label', page: null, amongInstructions: false, refers: false },
  },
  amendment: {
    stored: { shelf: 'amendments', withTemplate: true, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'any', givesLabel: false, overviewTurn: 4 },
    searched: { weight: 0.8, templateWeight: 0.5 },
    compared: { section: null, isTerm: false },
    shown: { name: 'amendment', page: 'amendments', amongInstructions: false, refers: false },
  },
  recital: {
    stored: { shelf: 'articles', withTemplate: false, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: false, overviewTurn: null },
    searched: { weight: 0.8, templateWeight: 0.5 },
    compared: { section: null, isTerm: false },
    shown: { name: 'recital', page: 'articles', amongInstructions: false, refers: false },
  },
  article: {
    stored: { shelf: 'articles', withTemplate: false, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: true, overviewTurn: null },
    searched: { weight: 0.8, templateWeight: 0.5 },
    compared: { section: null, isTerm: true },
    shown: { name: 'article', page: 'articles', amongInstructions: false, refers: true },
  },
  obligation: {
    stored: { shelf: 'obligations', withTemplate: false, provesScope: false, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: false, overviewTurn: 3 },
    searched: { weight: 0.8, templateWeight: 0.7 },
    compared: { section: null, isTerm: true },
    shown: { name: 'obligation', page: 'obligations', amongInstructions: false, refers: false },
  },
  'list-item': {
    stored: { shelf: 'code-lists', withTemplate: false, provesScope: true, provesVariant: false },
    lookedUp: { cells: 'none', givesLabel: true, overviewTurn: null },
    searched: { weight: 0.93, templateWeight: 0.5 },
    compared: { section: null, isTerm: true },
    shown: { name: 'asset code', page: 'codes', amongInstructions: false, refers: false },
  },
};

export const KINDS = Object.keys(KIND_TABLE) as Kind[];

export const kindsWhere = (holds: (traits: KindTraits) => boolean): Kind[] =>
  KINDS.filter((kind) => holds(KIND_TABLE[kind]));

/** Whether an entry is the wording of the cells, rows or columns in its `codes`. */
export const ownsCells = ({ kind }: { kind: Kind }): boolean => KIND_TABLE[kind].lookedUp.cells === 'own';

export const isCompared = ({ kind }: { kind: Kind }): boolean => KIND_TABLE[kind].compared.section !== null;
