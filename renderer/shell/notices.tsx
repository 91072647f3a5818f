import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNoticeStore } from '../core/notice-store';
import { Button } from '../design/button';

export function Notices(): ReactNode {
  const notices = useNoticeStore((state) => state.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <div key={notice.text} className="notice" role="alert">
          <CircleAlert />
          <p>{notice.text}</p>
          <Button icon={X} label="Dismiss" look="icon" onClick={() => dismissNotice(notice)} />
        </div>
      ))}
    </div>
  );
}
