import { payloadPath } from '../payloads.js';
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
          reject(new Error(`Cannot load ${script.src}`));
        }
      };
      script.addEventListener('load', settle);
      script.addEventListener('error', settle);
      document.head.append(script);
    });
  requests.set(name, request);
  return request;
}
