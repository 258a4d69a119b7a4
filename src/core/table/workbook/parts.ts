import type { Archive, ArchiveFile } from '../../archive/archive';
import { DEFLATED, STORED } from '../../archive/zip-records';
import { PART_SHAPES, type PartShape, type Shape } from './known-shapes';
import { type Attributes, visitXml, type XmlVisitor } from './xml';

function fits(attributes: Attributes, shape: Shape): boolean {
  if (shape.isFree) return true;
  const rules = shape.attributes;
  const isKnown = ([name, value = '']: [string, string?]): boolean =>
    name.includes(':') ||
    name === 'xmlns' ||
    (ownValue(rules, name) ?? ownValue(rules, `${name}!`))?.test(value) === true;
  const isThere = (name: string): boolean => !name.endsWith('!') || attributes[name.slice(0, -1)] !== undefined;
  return Object.entries(attributes).every(isKnown) && Object.keys(rules).every(isThere);
}

const ownValue = <Value>(record: Record<string, Value>, name: string): Value | undefined =>
  Object.hasOwn(record, name) ? record[name] : undefined;

/** The parts of an xlsx file, which are held to their known shapes as they are read. */
export class Parts {
  /** The first place that is not of a known shape. */
  odd?: string;
  private readonly byPath: Map<string, ArchiveFile>;

  constructor({ files, oddNames, unusable }: Archive) {
    this.byPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
    const isOdd = ({ packing }: ArchiveFile): boolean => packing?.method !== STORED && packing?.method !== DEFLATED;
    this.odd = oddNames.find(({ isRespelt }) => isRespelt)?.path ?? unusable[0] ?? files.find(isOdd)?.path;
    if (this.byPath.size < files.length) this.noteOdd('/');
  }

  noteOdd(path: string, element?: string): void {
    this.odd ??= element ? `${path} <${element}>` : path;
  }

  has(path: string): boolean {
    return this.byPath.has(path.toLowerCase());
  }

  /** A part that is not there is odd, and has no elements. */
  async visit(path: string, { shapes, hasNamespace }: PartShape, visitor: XmlVisitor = {}): Promise<void> {
    const file = this.byPath.get(path.toLowerCase());
    if (file?.path !== path) this.noteOdd(path);
    if (!file) return;
    const known = new Map(Object.entries(shapes));
    let opaqueDepth = 0;
    let lastOpened = '';
    const facts = await visitXml(file, {
      open: (name, attributes, parent) => {
        const shape = known.get(name);
        if (opaqueDepth > 0 || shape?.isOpaque) {
          opaqueDepth++;
          return;
        }
        if (!shape || !fits(attributes, shape)) this.noteOdd(path, name);
        lastOpened = name;
        visitor.open?.(name, attributes, parent);
      },
      close: (name, text) => {
        if (opaqueDepth > 0) {
          opaqueDepth--;
          return;
        }
        const shape = known.get(name);
        if ((shape?.isParent && lastOpened === name) || shape?.text?.test(text) === false) this.noteOdd(path, name);
        visitor.close?.(name, text);
      },
      isDone: visitor.isDone,
    });
    if (facts.isIrregular || !hasNamespace(facts.namespace)) this.noteOdd(path);
  }

  /** For a sheet that may not be the table, of which only the stated size has to be sound. */
  async glance(path: string, visitor: XmlVisitor): Promise<void> {
    const file = this.byPath.get(path.toLowerCase());
    const { dimension } = PART_SHAPES.sheet.shapes;
    const open: XmlVisitor['open'] = (name, attributes, parent) => {
      if (name === 'dimension' && dimension && !fits(attributes, dimension)) this.noteOdd(path, name);
      visitor.open?.(name, attributes, parent);
    };
    const facts =
      file && (await visitXml(file, { open, close: visitor.close, isDone: visitor.isDone }).catch(() => undefined));
    if (!facts || facts.isIrregular) this.noteOdd(path);
  }

  /** For a part that holds no values: where it cannot be read, the workbook is odd but not lost. */
  async inspect(path: string, shape: PartShape, visitor?: XmlVisitor): Promise<void> {
    await this.visit(path, shape, visitor).catch(() => this.noteOdd(path));
  }
}
