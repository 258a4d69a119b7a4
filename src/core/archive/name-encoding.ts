import { decodeStrictly } from '../text/encoding';

/** What the names in a ZIP can be in, where it does not say. Windows writes them in its console's code page. */
export const NAME_ENCODINGS = {
  'utf-8': 'UTF-8',
  shift_jis: 'Shift_JIS',
  gb18030: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
  'euc-jp': 'EUC-JP',
  cp437: 'CP437',
  cp850: 'CP850',
  cp852: 'CP852',
  ibm866: 'CP866',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1252': 'Windows-1252',
} as const;

export type NameEncoding = keyof typeof NAME_ENCODINGS;
export const isNameEncoding = (name?: string): name is NameEncoding =>
  name !== undefined && Object.hasOwn(NAME_ENCODINGS, name);

/** The code pages that no TextDecoder knows. */
const HIGH_HALVES: Partial<Record<NameEncoding, string>> = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  cp852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
};

/** The name, if every byte is valid in the encoding. */
export function decodeName(raw: Uint8Array, encoding: NameEncoding): string | undefined {
  const highHalf = HIGH_HALVES[encoding];
  if (!highHalf) return decodeStrictly(raw, encoding);
  return Array.from(raw, (byte) => highHalf[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}
