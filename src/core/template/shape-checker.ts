import type { Code, ParamsOf } from '../findings/catalogue';
import { advisory, finding, type Finding } from '../findings/finding';
import type { JsonDocument } from '../json/document';
import { asList, asObject, displayText, type Json, JsonNumber, type JsonPath, valueAt } from '../json/value';
import { nearest } from '../text/similar';

export type JsonType = 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';

export function hasType(value: Json | undefined, type: string): boolean {
  if (value instanceof JsonNumber) return type === 'number' || (type === 'integer' && Number.isInteger(value.value));
  if (value instanceof Map) return type === 'object';
  if (Array.isArray(value)) return type === 'array';
  return value !== null && typeof value === type;
}

/** A cursor on one value of a template file. What it is told to expect, and does not find, becomes a finding there. */
export class ShapeChecker {
  readonly value: Json | undefined;

  constructor(
    private readonly document: JsonDocument,
    readonly findings: Finding[] = [],
    readonly path: JsonPath = [],
    private readonly isAdvisory = false,
  ) {
    this.value = valueAt(document.value, ...path);
  }

  get name(): string {
    return String(this.path.at(-1) ?? '');
  }

  /** Whether it is there and not null. */
  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  at(...steps: JsonPath): ShapeChecker {
    return new ShapeChecker(this.document, this.findings, [...this.path, ...steps], this.isAdvisory);
  }

  /** The same place, for the published rules that the toolkit does not enforce. */
  get lenient(): ShapeChecker {
    return new ShapeChecker(this.document, this.findings, this.path, true);
  }

  /** Points out each key that is not `known` but is close to a known one that is absent. Returns those that were meant. */
  reportMisspelt(known: readonly string[]): string[] {
    const absent = known.filter((name) => this.at(name).value === undefined);
    return (asObject(this.value) ? this.children() : []).flatMap((child) => {
      const meant = known.includes(child.name) ? undefined : nearest(child.name, absent, child.name.length > 5 ? 2 : 1);
      if (meant !== undefined) child.report('template-misspelt', { name: child.name, meant });
      return meant ?? [];
    });
  }

  children(): ShapeChecker[] {
    return [...(asObject(this.value)?.keys() ?? asList(this.value).keys())].map((step) => this.at(step));
  }

  report<C extends Code>(code: C, params: ParamsOf<C>): false {
    const item = finding(code, params, this.document.placeOf(this.path));
    this.findings.push(this.isAdvisory ? advisory(item) : item);
    return false;
  }

  require(type: JsonType): boolean {
    if (this.value === undefined) return this.report('template-missing', { name: this.name });
    return hasType(this.value, type) || this.report('template-type', { type });
  }

  /** True if it is there and of the type; silent if it is absent or null. */
  allow(type: JsonType): boolean {
    return this.exists && this.require(type);
  }

  requireOneOf(...allowed: string[]): boolean {
    const { value } = this;
    if (value === undefined) return this.report('template-missing', { name: this.name });
    return (
      allowed.some((choice) => choice === value) ||
      this.report('template-value', { value: displayText(value), allowed: allowed.join(', ') })
    );
  }

  /** Text in both Japanese and English. */
  requireLabel(): void {
    if (this.require('object')) for (const language of ['ja', 'en']) this.at(language).require('string');
  }
}
