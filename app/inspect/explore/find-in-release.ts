import type { PlaceInRelease } from '../../api/calls/change-calls';
import type { Request } from '../../api/engine-api';
import type { OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import type { Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { findCode } from '../../symbolicate/across-releases/find-code';
import { findSource, mayHide } from '../../symbolicate/across-releases/find-source';
import { type Followed, followEdits } from '../../symbolicate/across-releases/follow-edits';
import { ReleaseSource, releaseNamed } from '../../symbolicate/across-releases/release-source';

function describeLine({ line }: Followed, release: string): string | null {
  if (line === 'same') return null;
  if (line === 'changed') return `This line is different in ${release}.`;
  return `That line is not in ${release}. This is where it would be.`;
}

function followInFile(
  from: ReleaseSource,
  to: ReleaseSource,
  position: Position,
  release: string,
): PlaceInRelease {
  if (!from.file() || !to.file()) {
    const note = `A map lacks the text of ${to.ref.displayName}, so this is the same line number, and may be other code.`;
    return { place: to.placeAt(position), note };
  }
  const followed = followEdits(from.lines(), to.lines(), position);
  return { place: to.placeAt(followed.position), note: describeLine(followed, release) };
}

/** Finds the code at a position in another release: by its function, and then by its line. */
export function* findInRelease(
  openBuilds: OpenBuilds & StageFinder,
  { build, source: key, position, release: name, chunk }: Request<'findInRelease'>,
): Steps<PlaceInRelease> {
  const source = ReleaseSource.byKey(openBuilds, build, key);
  const { builds } = releaseNamed(openBuilds, name);
  const preferred = builds.filter(({ id }) => id === chunk);
  const release = { name, builds: [...new Set([...preferred, ...builds])] };
  const definition = source.definitionAt(position);
  const found = definition && (yield* findCode(openBuilds, { source, definition }, release));

  if (definition && found?.kind === 'found') {
    const other = found.source;
    const followed = followEdits(source.lines(definition), other.lines(found.definition), position);
    const notes = [
      found.isInOtherFile && `In ${name} this code is in ${other.ref.displayName}.`,
      describeLine(followed, name),
    ];
    return {
      place: other.placeAt(followed.position),
      note: notes.filter(Boolean).join(' ') || null,
    };
  }
  const other = found ? found.source : yield* findSource(openBuilds, source, release);
  if (!other) {
    const where = mayHide(openBuilds, release, source)
      ? `the maps of ${name}, but some of its bundles have none`
      : name;
    return { place: null, note: `${source.ref.displayName} is not in ${where}.` };
  }
  const inFile = followInFile(source, other, position, name);
  // A line that is still there may have been in another function.
  if (found?.kind !== 'absent' || !definition?.isFunction || inFile.note === null) return inFile;
  return { ...inFile, note: `${definition.name} is not in ${name}. This is the nearest code.` };
}
