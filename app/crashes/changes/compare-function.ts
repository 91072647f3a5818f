import type { FrameRole, FunctionChange } from '../../api/changes';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import type { Release } from '../../artifacts/releases/release';
import { type Position, START } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import type { Definition } from '../../symbolicate/across-releases/definitions';
import { type Code, findCode } from '../../symbolicate/across-releases/find-code';
import { findSource } from '../../symbolicate/across-releases/find-source';
import { followEdits } from '../../symbolicate/across-releases/follow-edits';
import { haveSameCode } from '../../symbolicate/across-releases/match-definition';
import type { ReleaseSource } from '../../symbolicate/across-releases/release-source';
import { changedLines } from './changed-lines';

export interface FrameCode {
  readonly label: string;
  readonly role: FrameRole;
  readonly source: ReleaseSource;
  readonly position: Position;
  /** Undefined if the source has no text or cannot be parsed, and in a template. */
  readonly definition: Definition | undefined;
}

type Outcome = Pick<FunctionChange, 'status'> & Partial<FunctionChange>;

function unknown(why: string): Outcome {
  return { status: 'unknown', why };
}

function noText({ ref }: ReleaseSource, { name }: Release): Outcome {
  return unknown(`The map of ${name} does not hold the text of ${ref.displayName}.`);
}

function withOtherFile(own: ReleaseSource, other: ReleaseSource | null): Partial<FunctionChange> {
  const text = other?.file()?.text;
  if (!other || text === undefined) return {};
  return { otherPlace: other.placeAt(START), isFileChanged: text !== own.file()?.text };
}

/** With no function to look for, only an identical file gives an answer. */
function* compareFile(openBuilds: OpenBuilds, frame: FrameCode, release: Release): Steps<Outcome> {
  const { source, position } = frame;
  if (!source.file()) return noText(source, openBuilds.releaseOf(source.build));
  const other = yield* findSource(openBuilds, source, release);
  if (!other) return unknown(`The maps of ${release.name} do not list ${source.ref.displayName}.`);
  if (!other.file()) return noText(other, release);
  const files = withOtherFile(source, other);
  if (!files.isFileChanged) return { status: 'unchanged', otherPlace: other.placeAt(position) };
  const why = `${source.ref.displayName} differs, but this frame is not in code that can be parsed as JavaScript or TypeScript.`;
  return { ...files, ...unknown(why) };
}

function compareCode(own: Code, other: Code, position: Position): Outcome {
  const [lines, otherLines] = [
    own.source.lines(own.definition),
    other.source.lines(other.definition),
  ];
  const isRenamed = own.definition.name !== other.definition.name;
  const common = {
    ...withOtherFile(own.source, other.source),
    otherPlace: other.source.placeAt(followEdits(lines, otherLines, position).position),
    otherName: isRenamed ? other.definition.name : null,
  };
  if (!haveSameCode(own.definition, other.definition))
    return { ...common, status: 'changed', ...changedLines(otherLines, lines, position.line) };
  // A function that moves may be indented differently, or gain an `export`.
  const bare = ({ text }: Definition): string => text.replace(/^export\s+|^\s+|\r/gm, '');
  const isSameText = isRenamed || bare(own.definition) === bare(other.definition);
  return { ...common, status: isSameText ? 'unchanged' : 'reformatted' };
}

function* compare(openBuilds: OpenBuilds, frame: FrameCode, release: Release): Steps<Outcome> {
  const { source, definition, position } = frame;
  if (!definition) return yield* compareFile(openBuilds, frame, release);
  const found = yield* findCode(openBuilds, { source, definition }, release);
  if (found.kind === 'found')
    return {
      ...compareCode({ source, definition }, found, position),
      isInOtherFile: found.isInOtherFile ?? false,
    };
  const files = withOtherFile(source, found.source);
  const path = source.ref.displayName;
  switch (found.kind) {
    case 'absent':
      return {
        ...files,
        status: 'added',
        isFileChanged: true,
        ...changedLines(null, source.lines(definition), position.line),
      };
    case 'no-text':
      return noText(source, release);
    case 'unparsable':
      return { ...files, ...unknown(`${path} could not be parsed in ${release.name}.`) };
    case 'no-map':
      return unknown(`${release.name} has a bundle with no usable map, which may hold ${path}.`);
  }
}

/** Compares the function of one frame with the same function in another release. */
export function* compareFunction(
  openBuilds: OpenBuilds,
  frame: FrameCode,
  release: Release,
): Steps<FunctionChange> {
  return {
    label: frame.label,
    role: frame.role,
    place: frame.source.placeAt(frame.position),
    why: null,
    otherPlace: null,
    otherName: null,
    isInOtherFile: false,
    isFileChanged: false,
    isLineChanged: false,
    lines: [],
    omittedLines: 0,
    ...(yield* compare(openBuilds, frame, release)),
  };
}
