import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import { payloadPath } from '../../src/formats/payload.js';
import { element, siteUrl } from './dom.js';

const requests = new Map<string, Promise<string>>();

/** Loads one of the site's payloads, once. A failed load is tried again when next asked for. */
export function loadPayload(name: string): Promise<string> {
  const request =
    requests.get(name) ??
    new Promise<string>((resolve, reject) => {
      const script = element('script', { src: siteUrl(payloadPath(name)) });
      const settle = (): void => {
        const content = (self as { qrtAtlas?: Record<string, string> }).qrtAtlas?.[name];
        script.remove();
        if (content !== undefined) resolve(content);
        else {
          requests.delete(name);
          reject(new Error(`Cannot load ${payloadPath(name)}`));
        }
      };
      script.addEventListener('load', settle);
      script.addEventListener('error', settle);
      document.head.append(script);
    });
  requests.set(name, request);
  return request;
}

const parsed = new Map<string, Promise<unknown>>();

/** A payload that is a JSON object, packed or plain. It is shared: do not change it. */
export async function loadJson<Data>(name: string): Promise<Data> {
  const json = await loadPayload(name);
  if (!parsed.has(name)) parsed.set(name, unpackCompiled(json));
  return parsed.get(name) as Promise<Data>;
}
