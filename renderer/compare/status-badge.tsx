import {
  CircleArrowDown,
  CircleArrowRight,
  CircleArrowUp,
  CircleDot,
  CircleEqual,
  CircleHelp,
  CircleMinus,
  CirclePlus,
  Copy,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { ComparedPackage, ComparedSource, PackageStatus } from '../../app/api/comparison';
import { describePackage, describeSource } from '../../app/api/present/comparison-text';
import '../design/verdict.css';

type Look = readonly [icon: LucideIcon, tone: string];

const LOOKS: Record<PackageStatus, Look> = {
  added: [CirclePlus, 'good'],
  removed: [CircleMinus, 'bad'],
  changed: [CircleDot, 'changed'],
  upgraded: [CircleArrowUp, 'changed'],
  downgraded: [CircleArrowDown, 'changed'],
  same: [CircleEqual, 'neutral'],
};
const REPEATED: Look = [Copy, 'caution'];
const MOVED: Look = [CircleArrowRight, 'neutral'];
const UNSURE: Look = [CircleHelp, 'neutral'];

function Badge({
  look: [Icon, tone],
  text,
}: {
  readonly look: Look;
  readonly text: string;
}): ReactNode {
  return (
    <span className={`verdict compare-status tone-${tone}`} title={text}>
      <Icon />
      <span className="clipped">{text}</span>
    </span>
  );
}

function lookOf(source: ComparedSource): Look {
  if (source.isNewlyRepeated) return REPEATED;
  if (source.movedFrom !== null || source.movedTo !== null) return MOVED;
  return source.comparedBy === 'mappings' ? UNSURE : LOOKS[source.status];
}

export function SourceBadge({ source }: { readonly source: ComparedSource }): ReactNode {
  return <Badge look={lookOf(source)} text={describeSource(source)} />;
}

export function PackageBadge({ compared }: { readonly compared: ComparedPackage }): ReactNode {
  const look = compared.isNewlyDuplicated ? REPEATED : LOOKS[compared.status];
  return <Badge look={look} text={describePackage(compared)} />;
}
