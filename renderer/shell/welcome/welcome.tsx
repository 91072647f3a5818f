import { GraduationCap, LayoutDashboard, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import icon from '../../../assets/icon.svg';
import { SHOW_RELEASE_SIZE } from '../../core/commands/commands';
import { MODIFIER } from '../../core/commands/platform';
import { OpenButtons } from '../../core/workspace/open-buttons';
import { Button } from '../../design/button';
import { openLearn } from '../../learn/learn-session';
import { openSample } from '../../navigation/open-files';
import { RecentWorkspaces } from '../../persistence/recent-workspaces';
import './welcome.css';

export function Welcome(): ReactNode {
  return (
    <div className="welcome">
      <img src={icon} alt="" width={64} height={64} />
      <h1>From a minified crash to the line you wrote</h1>
      <p className="quiet">
        Mapscope works offline, and tells you how far each answer can be trusted.
      </p>
      <div className="welcome-start">
        <Button icon={Play} label="Try the sample crash" look="primary" onClick={openSample} />
        <Button icon={GraduationCap} label="Learn how source maps work" onClick={openLearn} />
        <Button
          icon={LayoutDashboard}
          label="See your bundle’s size"
          onClick={SHOW_RELEASE_SIZE.run}
        />
      </div>
      <RecentWorkspaces />
      <ol>
        <li>
          <h2>Open your build</h2>
          <p className="quiet">Drop a bundle, a source map or a folder anywhere in this window.</p>
          <div className="welcome-actions">
            <OpenButtons />
          </div>
        </li>
        <li>
          <h2>Paste a stack trace</h2>
          <p className="quiet">
            Press <kbd>{MODIFIER}V</kbd> anywhere. Chrome, Node, Firefox, Safari and Hermes all
            work.
          </p>
        </li>
        <li>
          <h2>Land in the source</h2>
          <p className="quiet">
            Step through the frames, and hover over either editor to see what became what.
          </p>
        </li>
      </ol>
    </div>
  );
}
