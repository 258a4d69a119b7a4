const WORD = '\\p{L}\\p{N}_';
const SPACE = '\\p{White_Space}\\x1c-\\x1f';
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

const IN_CLASS: Record<string, string> = {
  d: '\\p{Nd}',
  D: '\\P{Nd}',
  w: WORD,
  s: SPACE,
  S: '\\S',

  b: '\\x08',
};
const OUTSIDE_CLASS: Record<string, string> = {
  ...{ d: '\\p{Nd}', D: '\\P{Nd}', w: `[${WORD}]`, W: `[^${WORD}]`, s: `[${SPACE}]`, S: `[^${SPACE}]` },
  ...{ b: BOUNDARY, B: `(?!${BOUNDARY})`, A: '(?<![^])', Z: '(?![^])' },
};

function translateEscape(escape: string, classes: Record<string, string>): string {
  const character = escape.slice(1);
  if (character.startsWith('U')) return `\\u{${character.slice(1)}}`;
  if (/^[ux].|^[fnrtv\d]$/.test(character)) return escape;
  if (!/^[a-z]$/i.test(character)) return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  const translated = classes[character];
  if (translated === undefined) throw new SyntaxError(`Python has no ${escape}`);
  return translated;
}

const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?P?<(?![=!])|\(\?P=\w+\)|\{\d*,\d*\}|\{\d+\}|[^]`,
  'gu',
);

/** A class cannot hold the complement of another, so `\W` is taken out and tested beside it. */
function translateClass(token: string): string {
  const parts: string[] = token.slice(1, -1).match(new RegExp(ESCAPE + '|[^]', 'gu')) ?? [];
  const translate = (part: string): string =>
    part === ']' ? '\\]' : part.startsWith('\\') ? translateEscape(part, IN_CLASS) : part;
  const rest = `[${parts
    .filter((part) => part !== '\\W')
    .map(translate)
    .join('')}]`;
  if (!parts.includes('\\W')) return rest;
  return parts[0] === '^' ? `(?:(?=${rest})[${WORD}])` : `(?:${rest}|[^${WORD}])`;
}

/** Reads tokens up to the `)` that ends their group, and gives its width in characters, or NaN where that varies. */
function widthOfGroup(tokens: string[]): number {
  const widths = [0];
  let last = 0;
  for (let token = tokens.shift(); token !== undefined && token !== ')'; token = tokens.shift()) {
    if (token === '|') widths.push(0);
    else if (/^[*+?]$|^\{\d*,/.test(token)) last = NaN;
    else if (/^\{\d+\}$/.test(token)) last *= Number(token.slice(1, -1)) - 1;
    else if (token !== '(') last = /^([$^]|\\[bBAZ])$/.test(token) ? 0 : 1;
    else {
      const opening = tokens[0] === '?' ? tokens.splice(0, tokens[1] === '<' ? 3 : 2).join('') : '';
      last = widthOfGroup(tokens) * Number(!/[=!]$/.test(opening));
    }
    if (token !== '|') widths.push((widths.pop() ?? 0) + last);
  }
  return new Set(widths).size === 1 ? (widths[0] ?? 0) : NaN;
}

function hasVaryingLookBehind(pattern: string): boolean {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  return tokens.some(
    (_, at) =>
      /^\(\?<[=!]$/.test(tokens.slice(at, at + 4).join('')) && Number.isNaN(widthOfGroup(tokens.slice(at + 4))),
  );
}

function translateToken(token: string, flags: string): string {
  if (token.length > 1 && token.startsWith('\\')) return translateEscape(token, OUTSIDE_CLASS);
  if (token.length > 1 && token.startsWith('[')) {
    if (/^\[\^?\]$/.test(token)) throw new SyntaxError('Python has no empty class');
    return translateClass(token);
  }
  if (token === '(?<') throw new SyntaxError('Python writes a named group as (?P<name>)');
  if (token === '(?P<') return '(?<';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith('{,')) return `{0${token.slice(1)}`;
  if (token === '.') return flags.includes('s') ? '[^]' : '[^\\n]';
  if (token === '$' && !flags.includes('m')) return '(?=\\n?$)';
  return /^[{}\]]$/.test(token) ? `\\${token}` : token;
}

/**
 * A RegExp that matches as Python's `re.search` does, which is what RDE runs: `\d` and `\w` take in all of Unicode,
 * and `$` lets one last line break through. Throws for a pattern that only one of the two languages can run.
 */
export function pythonPattern(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  if (hasVaryingLookBehind(pattern)) throw new SyntaxError('Python needs a look-behind of fixed width');
  const source = pattern.slice(prefix.length).replace(TOKEN, (token) => translateToken(token, flags));
  return new RegExp(source, `u${flags.includes('i') ? 'i' : ''}${flags.includes('m') ? 'm' : ''}`);
}

/** The first part of a usable pattern that JavaScript, in RDE's form, reads otherwise than Python or not at all. */
export function dialectPart(pattern: string): string | undefined {
  const differs = /^\\[dDwWbBAZU]|^\(\?P|^\{,|^\[\^?\]|^\[(?:\\[^]|[^\\])*?\\[dDwW]/;
  return /^\(\?[ims]+\)/.exec(pattern)?.[0] ?? pattern.match(TOKEN)?.find((token) => differs.test(token));
}

export function isUsablePattern(pattern: string): boolean {
  try {
    pythonPattern(pattern);
    return true;
  } catch {
    return false;
  }
}
