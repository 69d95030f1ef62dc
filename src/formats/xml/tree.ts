import { escapeXml } from './escape.js';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  content: string | XmlElement[];
}

export const element = (
  name: string,
  attributes: XmlElement['attributes'],
  content: XmlElement['content'] = [],
): XmlElement => ({ name, attributes, content });

function write({ name, attributes, content }: XmlElement, indent: string): string {
  let tag = name;
  for (const key in attributes) tag += ` ${key}="${escapeXml(attributes[key] ?? '')}"`;
  if (typeof content === 'string') return `${indent}<${tag}>${escapeXml(content)}</${name}>\n`;
  const children = content.reduce((xml, child) => xml + write(child, `${indent}  `), '');
  return children ? `${indent}<${tag}>\n${children}${indent}</${name}>\n` : `${indent}<${tag}/>\n`;
}

export const toXml = (root: XmlElement): string => `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, '')}`;
