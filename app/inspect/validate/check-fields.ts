import type { ReasonCode } from '../../base/reason-codes';
import { plural } from '../../base/wording/quantities';
import { normaliseDebugId } from '../../maps/debug-id';
import type { JsonValue } from '../../maps/json/json-value';
import type { ProblemList } from './problem-list';

export interface ListLengths {
  readonly sources: number;
  readonly names: number;
}

/** Checks the fields of one JSON object against ECMA-426. `path` names it: `sections[2].map.` */
export class FieldCheck {
  constructor(
    private readonly json: JsonValue,
    private readonly path: string,
    private readonly problems: ProblemList,
  ) {}

  /** Reports a value that is not what the standard asks for. */
  reject(code: ReasonCode, field: string, value: JsonValue | undefined, wanted: string): void {
    const found = value ? `is ${value.preview()}` : 'is missing';
    this.problems.error(code, `"${this.path}${field}" ${found}, and must be ${wanted}.`);
  }

  /** The fields that plain maps and index maps share. */
  checkCommon(): void {
    const version = this.json.get('version');
    if (version?.asNumber() !== 3)
      this.reject('invalid-version', 'version', version, 'the number 3');
    this.optionalString('file');
    const id = this.json.get('debugId');
    if (id && !normaliseDebugId(id.asString()))
      this.reject('invalid-debug-id', 'debugId', id, 'a UUID');
  }

  /** `names` is the map's list of them, parsed. */
  checkPlainMap(names: readonly unknown[]): ListLengths {
    const { json } = this;
    const mappings = json.get('mappings');
    if (mappings?.kind !== 'string')
      this.reject('invalid-mappings-type', 'mappings', mappings, 'a string');
    if (!json.get('sources')) this.reject('invalid-sources', 'sources', undefined, 'a list');
    this.optionalString('sourceRoot');
    this.optionalString('rangeMappings');

    const isText = ({ kind }: JsonValue): boolean => kind === 'string' || kind === 'null';
    this.optionalList('invalid-sources', 'sources', 'a string or null', isText);
    this.optionalList('invalid-sources-content', 'sourcesContent', 'a string or null', isText);
    this.checkNames(names);
    const count = json.get('sources')?.items().length ?? 0;
    this.optionalList(
      'invalid-ignore-list',
      'ignoreList',
      `an index into ${plural(count, 'source')}`,
      (item) => {
        const index = item.asNumber() ?? -1;
        return Number.isInteger(index) && index >= 0 && index < count;
      },
    );
    this.checkSourceUrls();
    return { sources: count, names: names.length };
  }

  /** There may be a million, so they are indexed only to name a fault. */
  private checkNames(names: readonly unknown[]): void {
    const list = this.json.get('names');
    if (list?.kind !== 'array' || names.some((name) => typeof name !== 'string'))
      this.optionalList('invalid-names', 'names', 'a string', ({ kind }) => kind === 'string');
  }

  private checkSourceUrls(): void {
    const root = this.json.get('sourceRoot')?.asString();
    const prefix = root ? root.replace(/\/?$/, '/') : '';
    for (const [index, source] of (this.json.get('sources')?.items() ?? []).entries()) {
      const isUrl = URL.canParse(prefix + (source.asString() ?? ''), 'https://base.invalid/');
      if (!isUrl) this.reject('invalid-source-url', `sources[${index}]`, source, 'a URL');
    }
  }

  private optionalString(field: string): void {
    const value = this.json.get(field);
    if (value && value.kind !== 'string') this.reject('invalid-field', field, value, 'a string');
  }

  private optionalList(
    code: ReasonCode,
    field: string,
    wanted: string,
    accepts: (item: JsonValue) => boolean,
  ): void {
    const list = this.json.get(field);
    if (list && list.kind !== 'array') this.reject(code, field, list, 'a list');
    for (const [index, item] of (list?.items() ?? []).entries()) {
      if (!accepts(item)) this.reject(code, `${field}[${index}]`, item, wanted);
    }
  }
}
