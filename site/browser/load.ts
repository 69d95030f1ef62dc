import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import { payloadPath } from '../../src/formats/payload.js';
import { element, siteUrl } from './dom.js';
import { once } from './tasks.js';

export async function loadScript(path: string): Promise<void> {
  const script = document.head.appendChild(element('script', { src: siteUrl(path) }));
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`Cannot load ${path}`));
  }).finally(() => script.remove());
}

export const loadPayload = once(async (name) => {
  await loadScript(payloadPath(name));
  const content = (self as { qrtAtlas?: Record<string, string> }).qrtAtlas?.[name];
  if (content === undefined) throw new Error(`Cannot load ${payloadPath(name)}`);
  return content;
});

/** A payload that is a JSON object, packed or plain. It is shared: do not change it. */
export const loadJson = once((name) => loadPayload(name).then(unpackCompiled)) as <Data>(name: string) => Promise<Data>;
