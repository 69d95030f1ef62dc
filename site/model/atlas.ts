import type { Catalogue } from '../../src/catalogue/catalogue.js';
import type { ActInfo, CatalogueRecord, TemplateInfo } from '../../src/catalogue/types.js';
import type { Scope } from '../../src/model/entry.js';
import { KINDS, kindsWhere, ownsCells } from '../../src/model/kind-table.js';
import { KIND_PAGES } from '../../src/model/kind-traits.js';
import { changesOf } from '../../src/model/meaning.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';
import { SCOPES } from '../../src/model/scope.js';
import { familyOf } from '../../src/model/template.js';
import { distinct } from '../../src/util/distinct.js';
import { memo, weakMemo } from '../../src/util/memo.js';
import {
  type EditionKey,
  type EditionPage,
  editionPath,
  type FurtherPages,
  pageOfKind,
  recordPath,
  templatePath,
} from '../paths.js';
import { ofKind, TemplateText, type TemplateTextKey } from './template-text.js';

const byEdition = <Value>(make: (edition: EditionKey) => Value) => memo(make, ({ act, lang }) => `${act}/${lang}`);

const textKeys = ({ template, editions }: TemplateInfo): TemplateTextKey[] =>
  editions.flatMap(({ act, lang, title, scopes, variants, counts }) => {
    const hasCells = KINDS.some((kind) => counts[kind] && ownsCells({ kind }));
    const own = scopes.length > 0 ? SCOPES.filter((scope) => scopes.includes(scope)) : [null];
    return own.map((scope, index) => {
      const path = templatePath({ act, lang }, template, index > 0 ? scope : null);
      return { act, lang, template, scope, title, variants, hasCells, path };
    });
  });

/** The catalogue, arranged as the site's pages need it. */
export class Atlas {
  readonly acts: ActInfo[];
  readonly editions: EditionKey[];
  readonly templates: TemplateInfo[];
  /** Of every template that a text or a taxonomy has, sorted. */
  readonly templateCodes: string[];
  private readonly keys: Map<string, TemplateTextKey[]>;
  readonly furtherPages: FurtherPages = {};

  constructor(readonly catalogue: Catalogue) {
    this.acts = catalogue.acts().filter(({ languages }) => languages.length > 0);
    this.editions = this.acts.flatMap(({ id, languages }) => languages.map((lang) => ({ act: id, lang })));
    this.templates = catalogue.templates();
    this.keys = new Map(this.templates.map((info) => [info.template, textKeys(info)]));
    const withForms = catalogue.forms.taxonomies().flatMap(({ templates }) => templates);
    this.templateCodes = distinct([...this.keys.keys(), ...withForms]).sort();
    for (const key of [...this.keys.values()].flat()) {
      if (key.path === templatePath(key, key.template)) continue;
      this.furtherPages[key.path] = key.variants.filter(
        (variant) => catalogue.scopeOfVariant(variant, key.act) === key.scope,
      );
    }
  }

  get languages(): string[] {
    return this.catalogue.languages();
  }

  act(id: string): ActInfo {
    const act = this.acts.find((each) => each.id === id);
    if (!act) throw new Error(`The catalogue has records of ${id} but no such act`);
    return act;
  }

  /** An amending act holds fragments of its templates; any other holds them whole. */
  isWhole({ act }: Pick<EditionKey, 'act'>): boolean {
    return this.act(act).type !== 'amending';
  }

  /** Every page of a template or its variants, in the order of the acts. */
  textsOf(template: string): TemplateTextKey[] {
    return this.keys.get(familyOf(template)) ?? [];
  }

  /** The pages of a template in one edition, a scope each. */
  textsIn({ act, lang }: EditionKey, template: string): TemplateTextKey[] {
    return this.textsOf(template).filter((key) => key.act === act && key.lang === lang);
  }

  /** A template's page in an edition: for this scope if there is one, else its first. */
  nearestText(edition: EditionKey, template: string, scope: Scope | null): TemplateTextKey | undefined {
    const keys = this.textsIn(edition, template);
    return keys.find((key) => key.scope === scope) ?? keys[0];
  }

  /** As first printed, which is what an act's own page shows. */
  readonly templateText = weakMemo((key: TemplateTextKey) => this.textOf(key, false));

  /** With the amendments that are at hand in its language. */
  readonly amendedText = weakMemo((key: TemplateTextKey) => this.textOf(key, true));

  private textOf(key: TemplateTextKey, amended: boolean): TemplateText {
    const { act, lang, template } = key;
    const inScope = (scope: Scope | null): CatalogueRecord[] =>
      this.catalogue.records({ act, lang, template, scope: scope ?? undefined, amended });
    const siblings = this.textsIn(key, template).filter((other) => other !== key);
    // A grid for a scope that has no page of its own is shown rather than lost.
    const [own, elsewhere] = [new Set(inScope(key.scope)), new Set(siblings.flatMap(({ scope }) => inScope(scope)))];
    const records = inScope(null).filter((record) => own.has(record) || !elsewhere.has(record));
    return new TemplateText(key, records);
  }

  readonly records = byEdition(({ act, lang }) => this.catalogue.records({ act, lang, amended: false }));

  /** The amending points of an edition, by id. */
  readonly points = byEdition(
    (edition) => new Map(ofKind(this.recordsOn(edition, 'amendments'), 'amendment').map((point) => [point.id, point])),
  );

  /** The records on one of an edition's own pages. */
  readonly recordsOn = memo(
    ({ act, lang }: EditionKey, page: EditionPage): CatalogueRecord[] => {
      const kinds = kindsWhere(({ shown }) => shown.page === page);
      if (kinds.length > 0) return kinds.flatMap((kind) => this.catalogue.records({ act, lang, kind, amended: false }));
      return this.records({ act, lang }).filter((record) => pageOfKind(record) === page);
    },
    (edition, page) => editionPath(edition, page),
  );

  /** The pages that an act has in a language, beside those of its templates. */
  readonly pagesOf = byEdition((edition): EditionPage[] => [
    'index',
    ...KIND_PAGES.filter((page) => this.recordsOn(edition, page).length > 0),
    'coverage',
  ]);

  /** The recorded changes of meaning in a template. */
  changesOf(template: string): MeaningChange[] {
    return changesOf(this.catalogue.meaningChanges(), template);
  }

  /** The address of a record, from the site's root. */
  href(record: CatalogueRecord): string {
    const key =
      record.kind === 'instruction' && record.template && this.nearestText(record, record.template, record.scope);
    if (key) return `/${key.path}#${this.templateText(key).anchorOf(record)}`;
    return `/${recordPath(record, this.furtherPages)}`;
  }
}
