import { expect, test } from 'vitest';
import { CATALOGUE } from '../core/findings/catalogue';
import { WORDINGS } from './findings';
import { fill, PLACEHOLDER } from './format';
import { UI } from './ui';

const namesIn = (template) => [...new Set([...template.matchAll(PLACEHOLDER)].map(([, name]) => name))].sort();

test('each message uses exactly its finding’s parameters, in both languages', () => {
  for (const [code, { params }] of Object.entries(CATALOGUE)) {
    for (const language of ['en', 'ja'])
      expect(namesIn(WORDINGS[code][language][1]), `${code} ${language}`).toEqual([...params].sort());
  }
});

test('the page’s strings take the same parameters in both languages', () => {
  for (const [name, { en, ja }] of Object.entries(UI)) expect(namesIn(ja), name).toEqual(namesIn(en));
});

test('a user’s text is never read as a placeholder, and cannot steer a terminal', () => {
  expect(fill('{value} in {count|row|rows}', { value: '{count}\x1b[2J', count: 1200 }, 'en')).toBe(
    '{count}\\u001b[2J in 1,200 rows',
  );
});
