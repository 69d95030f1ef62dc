import { startFormPage } from '../form-page.js';
import { startPage } from '../start.js';

startPage({ '#form': startFormPage }, 'form');
