import { z } from 'zod';
import { langSchema } from './kinds/base.js';

const namesSchema = z.record(langSchema, z.string().min(1).max(60)).describe('By interface language');

export const topicsFileSchema = z
  .strictObject({
    format: z.literal(1),
    groups: z
      .array(
        z.strictObject({
          id: z.string().regex(/^[a-z-]+$/),
          name: namesSchema,
          templates: z.record(z.string().regex(/^[A-Z]{1,3}\.\d{2}\.\d{2}$/), namesSchema),
        }),
      )
      .min(1)
      .describe('In the order of the home page. The last also takes every template that none names'),
  })
  .describe('Unofficial short names of the templates, for navigation');

export type TopicGroup = z.infer<typeof topicsFileSchema>['groups'][number];
