// Reads an XBRL instance as a stream. The parser fetches nothing, and expands no entity of the file's own.
import { SaxesParser, type SaxesTagNS } from 'saxes';
import { detached } from '../formats/cell-texts.js';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { memo } from '../util/memo.js';
import { damaged, notAnInstance, type Source, textOf } from './source.js';
import type { Context, Fact, Instance, Members } from './types.js';

const XBRLI = 'http://www.xbrl.org/2003/instance';
const USUAL_PREFIXES = new Map([
  [XBRLI, 'xbrli'],
  ['http://www.xbrl.org/2003/linkbase', 'link'],
  ['http://xbrl.org/2006/xbrldi', 'xbrldi'],
  ['http://www.eurofiling.info/xbrl/ext/filing-indicators', 'find'],
  ['http://eiopa.europa.eu/xbrl/s2md/dict/met', 's2md_met'],
  ['http://eiopa.europa.eu/xbrl/s2c/dict/dim', 's2c_dim'],
]);
const DOMAIN = /^http:\/\/eiopa\.europa\.eu\/xbrl\/s2c\/dict\/dom\/(\w+)$/;
const SCHEMA = /solvency2[/\\](\d{4}-\d\d-\d\d)[^/\\]*[/\\]mod[/\\](\w+)\.xsd$/;
const ROOTS = new Map<string, 'inline' | 'taxonomy'>([
  ['html', 'inline'],
  ['schema', 'taxonomy'],
  ['linkbase', 'taxonomy'],
]);

const attribute = ({ attributes }: SaxesTagNS, name: string): string | undefined =>
  Object.values(attributes)
    .find(({ local, prefix }) => local === name && prefix !== 'xmlns')
    ?.value.trim();

/** Gives the one object of an id, whether the id is first used or first defined. */
function register<Item>(items: Map<string, Item>, id: string, make: () => Item): Item {
  return items.get(id) ?? (items.set(detached(id), make()).get(id) as Item);
}

/** Gives a function that writes a name of a namespace with EIOPA's usual prefix. */
function namesIn(uri: string): (local: string) => string {
  const domain = DOMAIN.exec(uri)?.[1];
  const prefix = domain ? `s2c_${domain}` : USUAL_PREFIXES.get(uri);
  return memo((local) => detached(prefix ? `${prefix}:${local}` : `{${uri}}${local}`));
}

/** What the context or unit that is being read has so far. */
type Parts = Omit<Members, 'typed'> & { typed: [dimension: string, value: string][]; measures: string[] };

const noParts = (): Parts => ({ entity: '', date: '', explicit: [], typed: [], measures: [] });

/** An instance, and the function that fills it. That takes each element at its end, with the text before that. */
function collector(fileName: string, parser: SaxesParser<{ xmlns: true }>) {
  const instance: Instance = { released: '', entryPoint: '', indicators: new Map(), facts: [] };
  const contexts = new Map<string, Context>();
  const units = new Map<string, NonNullable<Fact['unit']>>();
  const members = new Map<string, Members>();
  const unitOf = (id = '') => register(units, id.trim(), () => ({ measure: '' }));
  const contextOf = (id: string) => register(contexts, id.trim(), () => ({ members: undefined, keys: [] }));
  const [usualName, shared] = [memo(namesIn), memo(detached)];
  let parts = noParts();

  /** A name in a value, with EIOPA's usual prefix in place of the filer's. */
  function resolve(written = ''): string {
    const name = written.trim();
    const colon = name.indexOf(':');
    const uri = parser.resolve(name.slice(0, Math.max(colon, 0)));
    const isName = uri && (colon > 0 || DOMAIN.test(uri) || uri.endsWith('/dim'));
    return isName ? usualName(uri)(name.slice(colon + 1)) : detached(name);
  }

  function addFact(metric: string, context: string, tag: SaxesTagNS, text: string): void {
    if (instance.facts.length + contexts.size >= LIMITS.facts) throw beyondLimit('facts', fileName);
    const { unitRef } = tag.attributes;
    const isNil = text === '' && /^(?:true|1)$/.test(attribute(tag, 'nil') ?? '');
    const filed = metric.startsWith('s2md_met:s') ? text : text.trim();
    const value = isNil ? null : metric.startsWith('s2md_met:e') ? resolve(text) : detached(filed);
    instance.facts.push({ metric, context: contextOf(context), value, unit: unitRef && unitOf(unitRef.value) });
  }

  function defineContext(id = ''): void {
    const context = contextOf(id);
    if (context.members) throw damaged(fileName, `Two contexts have the id "${id}".`);
    if (contexts.size > LIMITS.facts) throw beyondLimit('facts', fileName);
    const { entity, date } = parts;
    // A default member, and a key that is nil, say no more than leaving them out.
    const explicit = parts.explicit.filter((pair) => !pair.endsWith(':x0')).sort();
    const keys = parts.typed.filter(([, value]) => value).sort(([a], [b]) => (a < b ? -1 : 1));
    const typed = keys.map(([dimension]) => dimension);
    const make = (): Members => ({ entity: shared(entity), date, explicit: explicit.map(shared), typed });
    context.members = register(members, `${entity} ${date} ${explicit} ${typed}`, make);
    context.keys = keys.map(([, value]) => value);
    parts = noParts();
  }

  function takeSchema(address = ''): void {
    const [, released, entryPoint] = SCHEMA.exec(address) ?? [];
    if (released && entryPoint) Object.assign(instance, { released, entryPoint });
    else if (!instance.entryPoint) {
      const message = `This XBRL instance belongs to another framework than EIOPA's Solvency II: its schema is ${address.slice(0, 300)}`;
      throw new QrtError('not-a-filing', `${fileName}: ${message}`);
    }
  }

  function take(tag: SaxesTagNS, text: string): void {
    const name = usualName(tag.uri)(tag.local);
    const { contextRef, dimension, id } = tag.attributes;
    if (name === 'find:filingIndicator') {
      const [template, isFiled] = [detached(text.trim()), !/^(?:false|0)$/.test(attribute(tag, 'filed') ?? '')];
      if (!instance.indicators.get(template)) instance.indicators.set(template, isFiled);
    } else if (contextRef) addFact(name, contextRef.value, tag, text);
    else if (name === 'xbrldi:explicitMember') parts.explicit.push(`${resolve(dimension?.value)}=${resolve(text)}`);
    else if (name === 'xbrldi:typedMember') parts.typed.push([resolve(dimension?.value), detached(text.trim())]);
    else if (name === 'xbrli:identifier') parts.entity = text.trim();
    else if (name === 'xbrli:instant' || name === 'xbrli:endDate') parts.date = text.trim().slice(0, 10);
    else if (name === 'xbrli:measure') parts.measures.push(text.trim().replace(/.*:/, ''));
    else if (name === 'xbrli:unit') unitOf(id?.value).measure = parts.measures.splice(0).join('/');
    else if (name === 'xbrli:context') defineContext(id?.value);
    else if (name === 'link:schemaRef') takeSchema(attribute(tag, 'href'));
  }
  return { instance, take };
}

export async function readInstance(source: Source): Promise<Instance> {
  const { name } = source;
  const parser = new SaxesParser({ xmlns: true });
  const { instance, take } = collector(name, parser);
  let [text, depth, sinceTag] = ['', 0, 0];
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ uri, local }) => {
    if (depth === 0 && (uri !== XBRLI || local !== 'xbrl')) throw notAnInstance(name, ROOTS.get(local) ?? 'other');
    if (++depth > LIMITS.nesting) throw beyondLimit('nesting', name);
    text = '';
  });
  parser.on('closetag', (tag) => {
    depth--;
    sinceTag = 0;
    take(tag, text);
  });
  parser.on('error', ({ message }) => {
    throw damaged(name, `It is not well-formed XML, at line and column ${message}`);
  });
  for await (const piece of textOf(source)) {
    if (sinceTag > LIMITS.xmlBytes) throw beyondLimit('xmlBytes', name);
    sinceTag += piece.length;
    parser.write(piece);
  }
  if (depth > 0) throw damaged(name, `The file is cut off at line ${parser.line}. Copy or export it again.`);
  parser.close();
  if (!instance.entryPoint) throw damaged(name, 'It has no schemaRef, which names its taxonomy.');
  return instance;
}
