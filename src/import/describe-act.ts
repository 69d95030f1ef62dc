import { parse } from 'node:path';
import { type Act, layOver } from '../model/act.js';
import { idOfCelex, numberedAct, splitConsolidation } from './act-number.js';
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
  return above ? layOver(below, above) : below;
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

const newAct = (id: string, stated: StatedAct): Act => ({
  id,
  name: id,
  type: stated.isAmending ? 'amending' : 'base',
  standing: 'unknown',
  ...(stated.isAmending && stated.cites && { amends: stated.cites }),
  sources: [],
});

/** A consolidated text is an act of its own: it is no translation of the original. */
function actOfCelex(celex: string, stated: StatedAct, known: KnownActs): Act {
  const { original, date } = splitConsolidation(celex);
  const numbered = numberedAct(original);
  const act = knownAct(numbered.id, known) ?? { ...newAct(numbered.id, stated), ...numbered };
  if (!date) return act;
  const id = idOfCelex(celex);
  const note = 'A consolidated text, which has no legal effect of its own.';
  return knownAct(id, known) ?? { ...act, id, name: `${act.name}, consolidated ${date}`, celex, note, sources: [] };
}

/** The act to file a text under: the one that the user names or fetches, else the one that the text states. */
export function describeAct(stated: StatedAct, job: Job, known: KnownActs): { act: Act; warnings: string[] } {
  const celex = job.celex ?? stated.celex;
  const id = job.act ?? (celex ? idOfCelex(celex) : idFromName(job.file));
  const act =
    celex && id === idOfCelex(celex) ? actOfCelex(celex, stated, known) : (knownAct(id, known) ?? newAct(id, stated));
  const warnings: string[] = [];
  if (!job.act && !celex) {
    warnings.push(
      `The text does not state its act, so it is filed as "${act.id}", after the file. --act names another.`,
    );
  } else if (stated.celex && act.celex && ![act.celex, splitConsolidation(act.celex).original].includes(stated.celex)) {
    const { original, date } = splitConsolidation(stated.celex);
    const title = numberedAct(original).name + (date ? `, consolidated ${date}` : '');
    warnings.push(`The text is titled ${title}, but is filed under ${act.name}${job.act ? ', as --act says' : ''}.`);
  }
  return { act: job.amends ? { ...act, type: 'amending', amends: job.amends } : act, warnings };
}
