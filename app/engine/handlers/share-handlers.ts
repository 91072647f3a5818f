import type { ShareReplies } from '../../api/calls/share-calls';
import type { Handlers } from './handlers';

export const SHARE_HANDLERS: Handlers<keyof ShareReplies> = {
  async shareAsFile(workspace, { build, ...view }) {
    const { shareAsFile } = await import('../../tools/share/share-as-file');
    return shareAsFile(workspace.stageById(build), view);
  },
  async shareAsLink(workspace, { build }) {
    const { shareAsLink } = await import('../../tools/share/share-as-link');
    return shareAsLink(workspace.stageById(build));
  },
  async openLink(workspace, { link }) {
    await workspace.openLink(link);
    return null;
  },
};
