import { CircleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { useStore } from '../store';

export function Notices(): ReactNode {
  const notices = useStore((store) => store.notices);
  const dismissNotice = useStore((store) => store.dismissNotice);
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
