import { chromium } from 'playwright-core';
import { findChromium } from '../../bench/chromium.js';

/** Starts the one browser that all files of test/browser connect to. */
export default async function startBrowser(project) {
  const executablePath = findChromium();
  if (!executablePath) return undefined;
  const browser = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  project.provide('browserEndpoint', browser.wsEndpoint());
  return () => browser.close();
}
