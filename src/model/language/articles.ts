import { z } from 'zod';

export const articleWordsSchema = z.strictObject({});
