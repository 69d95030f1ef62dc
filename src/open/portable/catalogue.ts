import type { Catalogue } from '../../catalogue/catalogue.js';
import { openOnDemand } from '../../catalogue/on-demand/open.js';
import { translatorOf } from '../../catalogue/translate/of-catalogue.js';
import type { Translator } from '../../catalogue/translate/translator.js';
import { locateFiles, type ReadBytes } from './locate.js';

const METHODS = [
  'acts',
  'changes',
  'compare',
  'explain',
  'filings',
  'label',
  'languages',
  'lookup',
  'meaningChanges',
  'name',
  'nameBundle',
  'obligations',
  'records',
  'scopeOfVariant',
  'search',
  'searchReport',
  'templates',
] as const satisfies (keyof Catalogue)[];

type Methods = Pick<Catalogue, (typeof METHODS)[number]> & Pick<Translator, 'translate'>;

/** The methods of a `Catalogue`, and `translate`. Each loads what it needs, and so gives a promise. */
export type PortableCatalogue = {
  [Name in keyof Methods]: (...input: Parameters<Methods[Name]>) => Promise<ReturnType<Methods[Name]>>;
};

export async function openPortable(place: URL, readBytes: ReadBytes): Promise<PortableCatalogue> {
  const ask = await openOnDemand(await locateFiles(place, readBytes));
  const methods = METHODS.map((name) => [
    name,
    (...input: unknown[]) => ask((catalogue) => Reflect.apply(catalogue[name], catalogue, input)),
  ]);
  return {
    ...(Object.fromEntries(methods) as Omit<PortableCatalogue, 'translate'>),
    translate: (term, options) => ask((catalogue) => translatorOf(catalogue).translate(term, options)),
  };
}
