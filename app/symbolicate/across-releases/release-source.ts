import type { ReleasePlace } from '../../api/changes';
import type { SourceRef } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import type { BuildReader, OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import { type StageSource, sourceByKey } from '../../artifacts/lookup/sources';
import type { Release } from '../../artifacts/releases/release';
import { type Occurrence, textAt } from '../../artifacts/releases/release-files';
import { Failure, unwrap } from '../../base/failure';
import type { Position } from '../../base/position';
import { lazy } from '../../base/support/lazy';
import { TextFile } from '../../base/text/text-file';
import { toSourceRef } from '../answer';
import { type Definition, definitionAt, definitionsOf } from './definitions';
import { type Lines, linesOf } from './follow-edits';

/** A source in one build, with the text that it had in that release. */
export class ReleaseSource {
  readonly build: Build;
  readonly ref: SourceRef;
  readonly inMap: StageSource;

  constructor(
    private readonly reader: BuildReader,
    private readonly occurrence: Occurrence,
    /** The source that this one is compared with. */
    private readonly counterpart?: ReleaseSource,
  ) {
    this.build = occurrence.build;
    this.inMap = sourceByKey(unwrap(reader.stageOf(this.build)), occurrence.key);
    this.ref = toSourceRef(this.inMap.stage, this.inMap.source);
  }

  static byKey(reader: BuildReader & StageFinder, build: string, key: string): ReleaseSource {
    return new ReleaseSource(reader, { build: reader.buildById(build), key });
  }

  private readonly found = lazy(() => textAt(this.reader, this.occurrence));

  /** Null if the release lacks the text. One file on disk cannot stand for two releases. */
  readonly file = lazy((): TextFile | null => {
    const found = this.found();
    const isShared = !!found?.file && found.file === this.counterpart?.found()?.file;
    return found && !isShared ? new TextFile(found.text) : null;
  });

  /** Null if there is no text, or it cannot be parsed. */
  readonly definitions = lazy((): readonly Definition[] | null => {
    const file = this.file();
    const program = file && this.reader.parser.parse(file, this.ref.displayName);
    return program && definitionsOf(program, file.text);
  });

  definitionAt(position: Position): Definition | undefined {
    const file = this.file();
    return file ? definitionAt(this.definitions() ?? [], file.offsetOf(position)) : undefined;
  }

  /** The lines of a definition, or of the whole file. */
  lines(definition?: Definition): Lines {
    return linesOf(this.file() ?? new TextFile(''), definition);
  }

  placeAt(position: Position): ReleasePlace {
    return { build: this.build.id, source: this.ref, position };
  }
}

const MAX_LISTED_NAMES = 10;

export function releaseNamed({ releases }: OpenBuilds, name: string): Release {
  const open = releases.list();
  const release = open.find((each) => each.name === name);
  if (release) return release;
  const names = open.slice(-MAX_LISTED_NAMES).map((each) => each.name);
  const hint = names.length > 0 ? ` The open releases include ${names.join(', ')}.` : '';
  throw new Failure('unknown-release', `No release named ${name} is open.${hint}`);
}
