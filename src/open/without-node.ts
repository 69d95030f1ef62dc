// What a bundler for browsers gets for `qrt-atlas`: the same names, of which those that read files say what to use.
import { QrtError } from '../model/error.js';

export { translatorOf } from '../catalogue/translate/of-catalogue.js';
export { parseReference } from '../model/reference.js';
export { QrtError };

const needsNode = (called: string) => (): never => {
  throw new QrtError(
    'needs-node',
    `${called}() from 'qrt-atlas' reads the package's files, so it runs in Node only. To read the catalogue in a browser, use openCatalogueAt(url) from 'qrt-atlas/portable'.`,
  );
};

export const annotate = needsNode('annotate');
export const changes = needsNode('changes');
export const compare = needsNode('compare');
export const explain = needsNode('explain');
export const fetchAct = needsNode('fetchAct');
export const importFile = needsNode('importFile');
export const label = needsNode('label');
export const lookup = needsNode('lookup');
export const name = needsNode('name');
export const nameBundle = needsNode('nameBundle');
export const obligations = needsNode('obligations');
export const openCatalogue = needsNode('openCatalogue');
export const openFiling = needsNode('openFiling');
export const search = needsNode('search');
export const searchReport = needsNode('searchReport');
export const translate = needsNode('translate');
