// Our YAML parser follows the newer, more forgiving standard. These are the places where a stricter one may stop.

import { CST, type Document, isMap, isScalar, Parser, type Scalar, visit } from 'yaml';

export interface YamlOddity {
  offset: number;
  problem: 'yamlTab' | 'yamlCharacter' | 'yamlValue' | 'yamlKey' | 'yamlFeature';
}

const LONGEST_KEY = 1000;

/** Tabs are sure to pass only in comments, quotes and the body of a block of text. */
function firstBareTab(text: string): number {
  const safe: [start: number, end: number][] = [];
  const note = (token: CST.Token | null | undefined): void => {
    if (token && 'source' in token && /comment|quoted/.test(token.type))
      safe.push([token.offset, token.offset + token.source.length]);
  };
  const noteAround = (token: CST.Token | null | undefined): void => {
    note(token);
    if (token && 'end' in token) token.end?.forEach(note);
  };
  for (const token of new Parser().parse(text)) {
    noteAround(token);
    if (token.type !== 'document') continue;
    CST.visit(token, ({ start, key, sep = [], value }) => [...start, key, ...sep, value].forEach(noteAround));
  }
  const tabs = Array.from(text.matchAll(/\t/g), ({ index }) => index);
  return tabs.find((at) => !safe.some(([start, end]) => at >= start && at < end)) ?? -1;
}

function isRealDay(day: string): boolean {
  const moment = new Date(`${day}T00:00Z`);
  return !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(day) && !day.startsWith('0000');
}

function isUnusualPlain(source: string, isInFlow: boolean): boolean {
  const [, day] = /^(\d{4}-\d\d?-\d\d?)($|[Tt ]+\d\d?:\d\d:\d\d)/.exec(source) ?? [];
  const isNoDay = day !== undefined && !isRealDay(day);
  const isNoTime = day !== undefined && /[Tt ](2[4-9]|[3-9]\d):|:[6-9]\d/.test(source);
  return /^(=|<<|[-+]?0[xb]_+)$/.test(source) || isNoDay || isNoTime || (isInFlow && /\?|^:/.test(source));
}

export function yamlOddities(text: string, document: Document): YamlOddity[] {
  const found: YamlOddity[] = [
    { offset: firstBareTab(text), problem: 'yamlTab' },
    { offset: text.search(/[^\P{Cc}\t\r\n]|[\u2028\u2029\ufffe\uffff]/u), problem: 'yamlCharacter' },
    { offset: text.search(/^%(?!YAML 1\.\d\s)/m), problem: 'yamlFeature' },
  ];
  const anchors = new Set<string>();
  const note = ({ range }: Pick<Scalar, 'range'>, problem: YamlOddity['problem']): void =>
    void found.push({ offset: range?.[0] ?? 0, problem });
  visit(document, {
    Node(place, node, parents) {
      const { anchor, tag } = node as { anchor?: string; tag?: string };
      if (tag !== undefined && tag !== 'tag:yaml.org,2002:str') note(node, 'yamlFeature');
      if (anchor !== undefined && (anchors.has(anchor) || !/^[\w-]+$/.test(anchor))) note(node, 'yamlFeature');
      anchors.add(anchor ?? '');
      const source = text.slice(node.range?.[0], node.range?.[1]);
      if (place === 'key') {
        // The toolkit passes the top-level names as keyword arguments.
        const isTopLevel = parents.filter(isMap).length === 1;
        const isText = isScalar(node) && (typeof node.value === 'string' || /^([yYnN]|<<)$/.test(source));
        if (!isScalar(node) || source.length > LONGEST_KEY || (isTopLevel && !isText) || source === '')
          note(node, 'yamlKey');
        if (source === '<<' || source === '=') return;
      }
      const isInFlow = parents.some((parent) => 'flow' in parent && parent.flow);
      if (isScalar(node) && node.type === 'PLAIN' && isUnusualPlain(source, isInFlow)) note(node, 'yamlValue');
    },
  });
  return found.filter(({ offset }) => offset >= 0);
}
