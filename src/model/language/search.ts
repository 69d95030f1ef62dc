import { z } from 'zod';

export const searchWordsSchema = z.strictObject({});
