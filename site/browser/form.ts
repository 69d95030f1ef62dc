// Stands in for main.ts on a template's page, so that no other page carries the code that draws a form.
import { startFormPage } from './form-page.js';
import { startPage } from './start.js';

startPage({ '#form': startFormPage });
