import type { ReactElement } from 'react';
import { ChooseFiles } from '../files/ChooseFiles.tsx';
import { useOpening } from './useOpening.tsx';

export function OpenFile(): ReactElement {
  const { take, overlay } = useOpening();
  return (
    <>
      <ChooseFiles
        label="Open"
        title="Open a .book file or market data, or drop it on the page"
        onFiles={take}
      />
      {overlay}
    </>
  );
}
