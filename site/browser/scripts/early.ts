// Runs before the first paint, so that a page never flashes in another theme or language.
import { interfaceLanguage, preference } from '../preferences.js';

const root = document.documentElement;
const theme = preference('theme');

root.classList.add('scripted');
root.classList.toggle('translating', interfaceLanguage() !== root.lang);
if (theme) root.dataset.theme = theme;
