import {
  CircleArrowDown,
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

export function SourceBadge({ source }: { readonly source: ComparedSource }): ReactNode {
  const look = source.comparedBy === 'mappings' ? UNSURE : LOOKS[source.status];
  return <Badge look={source.isNewlyRepeated ? REPEATED : look} text={describeSource(source)} />;
}

export function PackageBadge({ compared }: { readonly compared: ComparedPackage }): ReactNode {
  const look = compared.isNewlyDuplicated ? REPEATED : LOOKS[compared.status];
  return <Badge look={look} text={describePackage(compared)} />;
}
