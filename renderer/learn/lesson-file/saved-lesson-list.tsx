import { FileText, FolderOpen, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { choosePaths } from '../../core/workspace/workspace-store';
import { Button } from '../../design/button';
import { ContentsItem, LessonItem } from '../contents-item';
import {
  openSavedLesson,
  refreshSavedLessons,
  removeSavedLesson,
  useSavedLessonsStore,
} from './opened-lessons';

export function SavedLessonList(): ReactNode {
  const savedLessons = useSavedLessonsStore((state) => state.savedLessons);
  useEffect(() => {
    refreshSavedLessons();
  }, []);
  return (
    <ul className="learn-entries">
      {savedLessons.map((saved) => (
        <LessonItem
          key={saved.id}
          id={saved.id}
          stepCount={saved.stepCount}
          mark={<FileText />}
          title={saved.title}
          summary={saved.summary}
          onOpen={() => openSavedLesson(saved)}
          action={
            <Button
              icon={X}
              label={`Remove ${saved.name}`}
              look="icon"
              onClick={() => removeSavedLesson(saved.id)}
            />
          }
        />
      ))}
      <ContentsItem
        mark={<FolderOpen />}
        title="Open a lesson file…"
        summary="Or drop your teacher’s .yaml file here"
        onOpen={() => choosePaths('files')}
      />
    </ul>
  );
}
