import type { Code, ParamsOf } from '../findings/catalogue';
import { finding, type Finding } from '../findings/finding';
import type { JsonDocument } from '../json/document';
import { asList, asObject, displayText, JsonNumber, valueAt, type Json, type JsonPath } from '../json/value';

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
    return new ShapeChecker(this.document, this.findings, [...this.path, ...steps]);
  }

  children(): ShapeChecker[] {
    return [...(asObject(this.value)?.keys() ?? asList(this.value).keys())].map((step) => this.at(step));
  }

  report<C extends Code>(code: C, params: ParamsOf<C>): false {
    this.findings.push(finding(code, params, this.document.placeOf(this.path)));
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
