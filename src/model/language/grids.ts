import { z } from 'zod';

export const gridWordsSchema = z.strictObject({});
