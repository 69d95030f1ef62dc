import { z } from 'zod';

export const amendmentWordsSchema = z.strictObject({});
