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

class InstanceReader {
  readonly #parser = new SaxesParser({ xmlns: true });
  readonly #contexts = new Map<string, Context>();
  readonly #units = new Map<string, NonNullable<Fact['unit']>>();
  readonly #members = new Map<string, Members>();
  readonly #instance: Instance = { released: '', entryPoint: '', indicators: new Map(), facts: [] };
  /** The context or unit that is being read. */
  #parts = {
    entity: '',
    date: '',
    measures: [] as string[],
    explicit: [] as string[],
    typed: [] as [string, string][],
  };
  #text = '';
  #depth = 0;
  #sinceTag = 0;

  constructor(private readonly name: string) {
    const addText = (text: string): void => {
      this.#text += text;
    };
    this.#parser.on('text', addText);
    this.#parser.on('cdata', addText);
    this.#parser.on('opentag', (tag) => this.#open(tag));
    this.#parser.on('closetag', (tag) => this.#close(tag));
    this.#parser.on('error', ({ message }) => {
      throw damaged(name, `It is not well-formed XML, at line and column ${message}`);
    });
  }

  write(text: string): void {
    if (this.#sinceTag > LIMITS.xmlBytes) throw beyondLimit('xmlBytes', this.name);
    this.#sinceTag += text.length;
    this.#parser.write(text);
  }

  end(): Instance {
    if (this.#depth > 0)
      throw damaged(this.name, `The file is cut off at line ${this.#parser.line}. Copy or export it again.`);
    this.#parser.close();
    if (!this.#instance.entryPoint) throw damaged(this.name, 'It has no schemaRef, which names its taxonomy.');
    return this.#instance;
  }

  readonly #namesIn = memo((uri: string) => {
    const domain = DOMAIN.exec(uri)?.[1];
    const prefix = domain ? `s2c_${domain}` : USUAL_PREFIXES.get(uri);
    return memo((local: string) => detached(prefix ? `${prefix}:${local}` : `{${uri}}${local}`));
  });

  /** A name in a value, with EIOPA's usual prefix in place of the filer's. */
  #resolve(written = ''): string {
    const name = written.trim();
    const colon = name.indexOf(':');
    const uri = this.#parser.resolve(name.slice(0, Math.max(colon, 0)));
    return uri && (colon > 0 || DOMAIN.test(uri) || uri.endsWith('/dim'))
      ? this.#namesIn(uri)(name.slice(colon + 1))
      : detached(name);
  }

  #open({ uri, local }: SaxesTagNS): void {
    if (this.#depth === 0 && (uri !== XBRLI || local !== 'xbrl'))
      throw notAnInstance(this.name, ROOTS.get(local) ?? 'other');
    if (++this.#depth > LIMITS.nesting) throw beyondLimit('nesting', this.name);
    this.#text = '';
  }

  #close(tag: SaxesTagNS): void {
    this.#depth--;
    this.#sinceTag = 0;
    const name = this.#namesIn(tag.uri)(tag.local);
    const text = this.#text;
    const parts = this.#parts;
    const { contextRef, dimension, id } = tag.attributes;
    if (name === 'find:filingIndicator') {
      const [template, isFiled] = [detached(text.trim()), !/^(?:false|0)$/.test(attribute(tag, 'filed') ?? '')];
      if (!this.#instance.indicators.get(template)) this.#instance.indicators.set(template, isFiled);
    } else if (contextRef) this.#addFact(name, contextRef.value, tag);
    else if (name === 'xbrldi:explicitMember')
      parts.explicit.push(`${this.#resolve(dimension?.value)}=${this.#resolve(text)}`);
    else if (name === 'xbrldi:typedMember') parts.typed.push([this.#resolve(dimension?.value), detached(text.trim())]);
    else if (name === 'xbrli:identifier') parts.entity = text.trim();
    else if (name === 'xbrli:instant' || name === 'xbrli:endDate') parts.date = text.trim().slice(0, 10);
    else if (name === 'xbrli:measure') parts.measures.push(text.trim().replace(/.*:/, ''));
    else if (name === 'xbrli:unit') this.#unit(id?.value ?? '').measure = parts.measures.splice(0).join('/');
    else if (name === 'xbrli:context') this.#defineContext(id?.value ?? '');
    else if (name === 'link:schemaRef') this.#takeSchema(attribute(tag, 'href') ?? '');
  }

  readonly #unit = (id: string) => register(this.#units, id.trim(), () => ({ measure: '' }));
  readonly #context = (id: string) => register(this.#contexts, id.trim(), () => ({ members: undefined, keys: [] }));

  #addFact(metric: string, context: string, tag: SaxesTagNS): void {
    const { facts } = this.#instance;
    if (facts.length + this.#contexts.size >= LIMITS.facts) throw beyondLimit('facts', this.name);
    const text = this.#text;
    const unit = tag.attributes.unitRef;
    const isNil = text === '' && /^(?:true|1)$/.test(attribute(tag, 'nil') ?? '');
    const value = metric.startsWith('s2md_met:e')
      ? this.#resolve(text)
      : detached(metric.startsWith('s2md_met:s') ? text : text.trim());
    facts.push({
      metric,
      context: this.#context(context),
      value: isNil ? null : value,
      unit: unit && this.#unit(unit.value),
    });
  }

  #defineContext(id: string): void {
    const context = this.#context(id);
    if (context.members) throw damaged(this.name, `Two contexts have the id "${id}".`);
    if (this.#contexts.size > LIMITS.facts) throw beyondLimit('facts', this.name);
    const { entity, date } = this.#parts;
    // A default member, and a key that is nil, say no more than leaving them out.
    const explicit = this.#parts.explicit.filter((pair) => !pair.endsWith(':x0')).sort();
    const keys = this.#parts.typed.filter(([, value]) => value).sort(([a], [b]) => (a < b ? -1 : 1));
    const typed = keys.map(([dimension]) => dimension);
    const make = (): Members => ({ entity: this.#shared(entity), date, explicit: explicit.map(this.#shared), typed });
    context.members = register(this.#members, `${entity} ${date} ${explicit} ${typed}`, make);
    context.keys = keys.map(([, value]) => value);
    this.#parts = { entity: '', date: '', measures: [], explicit: [], typed: [] };
  }

  readonly #shared = memo(detached);

  #takeSchema(address: string): void {
    const [, released, entryPoint] = SCHEMA.exec(address) ?? [];
    if (released && entryPoint) Object.assign(this.#instance, { released, entryPoint });
    else if (!this.#instance.entryPoint) {
      const message = `This XBRL instance belongs to another framework than EIOPA's Solvency II: its schema is ${address.slice(0, 300)}`;
      throw new QrtError('not-a-filing', `${this.name}: ${message}`);
    }
  }
}

export async function readInstance(source: Source): Promise<Instance> {
  const reader = new InstanceReader(source.name);
  for await (const text of textOf(source)) reader.write(text);
  return reader.end();
}
