import type { Frame } from '../../api/report';
import type { BuildReader, StageFinder } from '../../artifacts/builds/open-builds';
import { followChain } from '../../artifacts/lookup/follow-chain';
import type { StageSource } from '../../artifacts/lookup/sources';
import { pathTo, type SyntaxNode } from '../../base/syntax/syntax';

export type SourceContext = BuildReader & StageFinder;

/** A frame's place in a parsed source. */
export interface SourceSite extends StageSource {
  readonly text: string;
  readonly program: SyntaxNode;
  /** The nodes around the position, from the program inwards. */
  readonly path: readonly SyntaxNode[];
}

/**
 * A frame's place in each source along its chain of maps. A package's built file may have what its
 * original source lacks, such as an error's number.
 */
export function sitesOf(context: SourceContext, frame: Frame | undefined): SourceSite[] {
  if (!frame?.generated) return [];
  const { build, position } = frame.generated;
  return followChain(context.stageById(build), position).hops.flatMap(({ stage, original }) => {
    if (!original) return [];
    const { source } = original;
    const file = stage.original(source);
    const program = file.ok && context.parser.parse(file.value, source.displayName);
    if (!program) return [];
    const path = pathTo(program, file.value.offsetOf(original.position));
    return { stage, source, text: file.value.text, program, path };
  });
}

const PACKAGE_NAME = /\/node_modules\/((?:@[^/]+\/)?[^/]+)(?=\/)/g;

/** Whether a site is in a library's package, such as `@reduxjs/toolkit` for Redux Toolkit. */
export function isInPackage({ stage, source }: SourceSite, library: string): boolean {
  const paths = `${stage.mapPath} /${source.reference}`.replaceAll('\\', '/');
  const name = [...paths.matchAll(PACKAGE_NAME)].at(-1)?.[1] ?? '';
  const words = library.toLowerCase().split(' ');
  if (name.startsWith('@')) return words.every((word) => name.includes(word));
  return name === words.join('-');
}
