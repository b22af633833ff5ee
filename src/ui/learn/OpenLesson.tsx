import type { ReactElement } from 'react';
import { ChooseFiles } from '../files/ChooseFiles.tsx';
import { useOpening } from '../sandbox/useOpening.tsx';

/** A pupil who was sent a file looks for the way in here, and not in the sandbox. */
export function OpenLesson(): ReactElement {
  const { take, overlay } = useOpening();
  return (
    <>
      <ChooseFiles
        label="Open a lesson file"
        title="Open a .book file, or drop it on the page"
        onFiles={take}
      />
      {overlay}
    </>
  );
}
