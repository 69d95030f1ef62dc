// Two made-up taxonomies, written as their YAML has them.
import { formsOfTables } from '../../src/model/form.js';
import { fromStoredTable } from '../../src/store/stored-table.js';

export const entryPoints = [
  { code: 'ars', filer: 'solo', frequency: 'annual', purpose: 'supervision' },
  { code: 'qrg', filer: 'group', frequency: 'quarterly', purpose: 'supervision' },
  { code: 'qrb', filer: 'branch', frequency: 'quarterly', purpose: 'supervision' },
  { code: 'aps', filer: 'solo', frequency: 'annual', purpose: 'disclosure' },
  { code: 'tep', filer: null, frequency: null, purpose: 'technical' },
];

export const releaseOf = (version, released, tables) => ({
  version,
  released,
  entryPoints,
  forms: formsOfTables(version, tables.map(fromStoredTable)),
});

const plants = {
  table: 'S.98.01.01.01',
  entryPoints: ['ars', 'tep'],
  z: ['Z0010'],
  columns: ['C0010', 'C0020'],
  rows: [{ heading: [{ R0010: ['R0020'] }, 'R0030'] }],
  keys: { mandatory: ['Z0010'] },
  types: { monetary: ['R0010', 'R0020'], percent: ['R0030'] },
  crossedOut: { R0020: ['C0020'] },
};
const pots = {
  table: 'S.98.01.01.02',
  entryPoints: ['ars'],
  columns: ['C0100'],
  rows: ['R0010', 'R0050'],
  types: 'date',
};
const ofGroups = { ...pots, table: 'S.98.01.04.01', entryPoints: ['qrg'] };
const ofFunds = { ...pots, table: 'SR.98.01.01.01' };
const list = {
  table: 'E.98.02.16.01',
  entryPoints: ['qrb'],
  columns: ['EC0010', 'EC0020'],
  keys: { optional: ['EC0010'] },
  types: 'string',
};

export const tables = [plants, pots, ofGroups, ofFunds, list];

const laterTables = [
  {
    ...plants,
    rows: ['R0010', 'R0020', 'R0030', 'R0040'],
    types: { monetary: ['R0010', 'R0020', 'R0030', 'R0040'] },
    crossedOut: { R0010: ['C0020'] },
  },
  { ...pots, rows: ['R0010'] },
  { ...pots, table: 'S.98.01.01.03', rows: ['R0050'] },
  { ...ofGroups, entryPoints: ['qrg', 'qrb'] },
  { ...pots, table: 'T.98.03.01.01' },
];

export const forms = {
  notes: { current: '1.2', taxonomies: [{ version: '1.2', acts: { supervision: '2023-894' } }] },
  releases: [releaseOf('1.10', '2031-01-01', laterTables), releaseOf('1.2', '2030-01-01', tables)],
};
