import { expect, test } from 'vitest';
import { encode } from '../../../e2e/support/files';
import { decodeText } from './encoding';

test.each([
  ['cp932', 'データ名,温度\n実験①,髙', false],
  ['cp932', '列1;列2\n一;１.０', true],
  ['cp932', 'name\nｻﾝﾌﾟﾙ', true],
  ['euc-jp', '名前\n実験その一', false],
  ['euc-jp', 'name\n実験1', true],
  ['utf16be', 'basic/dataName\n実験', false],
  ['gbk', 'name\n实验一,样品', true],
  ['gbk', 'name\n端に曇り, café', true],
  ['big5', 'name\n實驗,樣品', true],
  ['euc-kr', 'name\n실험,시료', true],
  ['win1251', 'Имя,Температура\nопыт,образец', true],
  ['win1252', 'name\nMüller “q” – 5 µm, 25 °C', true],
])('reads %s: %j', async (encoding, text, guessed) => {
  expect(await decodeText(encode(text, encoding))).toMatchObject({ text, guessed });
});

test('a chosen encoding overrides the guess', async () => {
  expect(await decodeText(encode('café', 'macintosh'), 'macintosh')).toEqual({
    text: 'café',
    encoding: 'macintosh',
    guessed: false,
  });
});
