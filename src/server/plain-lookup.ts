// A web Request, a router and a schema together take longer than the look-up that they lead to. So the commonest request
// is answered here when it is well formed. Any other goes to the route, which says what is wrong with it.
import type { Catalogue } from '../catalogue/catalogue.js';
import type { LookupOptions } from '../catalogue/types.js';
import { SCOPES } from '../model/scope.js';
import { LIMITS } from './limits.js';
import type { Answer } from './reply.js';

const PREFIX = '/api/v1/lookup?';
const JSON_TYPE = { 'content-type': 'application/json' };

const decoded = (value: string): string => {
  const spaced = value.replaceAll('+', ' ');
  return spaced.includes('%') ? decodeURIComponent(spaced) : spaced;
};

/** Undefined where a parameter is repeated. */
function parametersOf(query: string): Map<string, string> | undefined {
  const parameters = new Map<string, string>();
  for (const pair of query.split('&')) {
    const at = pair.indexOf('=');
    const name = decoded(at < 0 ? pair : pair.slice(0, at));
    if (parameters.has(name)) return undefined;
    parameters.set(name, at < 0 ? '' : decoded(pair.slice(at + 1)));
  }
  return parameters;
}

export function answerPlainLookup(catalogue: Catalogue, target: string): Answer | undefined {
  if (!target.startsWith(PREFIX) || target.includes('#')) return undefined;
  try {
    const parameters = parametersOf(target.slice(PREFIX.length));
    if (!parameters || parameters.get('amended')) return undefined;
    const [lang = '', act = '', typedScope] = [parameters.get('lang'), parameters.get('act'), parameters.get('scope')];
    const scope = SCOPES.find((known) => known === typedScope);
    if ((typedScope && !scope) || Math.max(lang.length, act.length) > LIMITS.optionLength) return undefined;
    const options: LookupOptions = { lang, act, scope };
    const body = Buffer.from(JSON.stringify(catalogue.lookup(parameters.get('ref') ?? '', options)));
    return { status: 200, headers: JSON_TYPE, body };
  } catch {
    return undefined;
  }
}
