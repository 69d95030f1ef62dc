import { parse } from 'node:path';
import type { Act } from '../model/act.js';
import type { StatedAct } from './detect-act.js';
import { isActId } from './options.js';
import type { Job } from './types.js';

/** The acts that are described already. */
export interface KnownActs {
  shipped: readonly Act[];
  own: readonly Act[];
}

/** An act as the catalogue will show it: the user's description lies over the shipped one. */
export function knownAct(id: string, { shipped, own }: KnownActs): Act | undefined {
  // Folder names that differ only in case are one folder on Windows and macOS.
  const [below, above] = [shipped, own].map((acts) => acts.find((act) => act.id.toLowerCase() === id.toLowerCase()));
  return above ? { ...below, ...above } : below;
}

function idFromName(file: string): string {
  const id = parse(file)
    .name.normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return isActId(id) ? id : 'imported';
}

function newAct(id: string, stated: StatedAct, { shipped }: KnownActs): Act {
  const predecessor = shipped.find(({ repealedBy, type }) => repealedBy === id && type === 'base');
  return {
    id,
    name: id,
    type: stated.isAmending ? 'amending' : 'base',
    standing: 'unknown',
    ...(id === stated.regulation?.id && stated.regulation),
    ...(stated.isAmending && stated.cites && { amends: stated.cites }),
    ...(predecessor && { subject: predecessor.subject, annexScopes: predecessor.annexScopes }),
    sources: [],
  };
}

/** A consolidated text is an act of its own: it is no translation of the original. */
function consolidatedAct(original: Act, date: string): Act {
  const digits = date.replaceAll('-', '');
  return {
    ...original,
    id: `${original.id}-${digits}`,
    name: `${original.name}, consolidated ${date}`,
    celex: original.celex && `0${original.celex.slice(1)}-${digits}`,
    note: 'A consolidated text, which has no legal effect of its own.',
    sources: [],
  };
}

/** The act to file a text under: the one that the user names, else the one that the text states. */
export function describeAct(stated: StatedAct, job: Job, known: KnownActs): { act: Act; warnings: string[] } {
  const { regulation, consolidated } = stated;
  const id = job.act ?? regulation?.id ?? idFromName(job.file);
  let act = knownAct(id, known) ?? newAct(id, stated, known);
  const warnings: string[] = [];
  if (!job.act && regulation && consolidated) {
    const made = consolidatedAct(act, consolidated);
    act = knownAct(made.id, known) ?? made;
  } else if (!job.act && !regulation) {
    warnings.push(
      `The text does not state its act, so it is filed as "${act.id}", after the file. --act names another.`,
    );
  } else if (regulation && regulation.id !== act.id && act.celex) {
    warnings.push(`The text is titled ${regulation.name}, but is filed under ${act.name}, as --act says.`);
  }
  return { act: job.amends ? { ...act, type: 'amending', amends: job.amends } : act, warnings };
}
