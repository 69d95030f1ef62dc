import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { payloadContent, payloadScript } from '../../src/formats/payload.js';

test('a payload arrives as it was, whatever it holds', () => {
  const content = `it's "quoted" \\' \\n \n\r\u2028 '); throw 1; //`;
  const self = {};
  runInNewContext(payloadScript("a'b", content), { self });
  expect(self.qrtAtlas["a'b"]).toBe(content);
  expect(payloadContent("a'b", payloadScript("a'b", content))).toBe(content);
});
