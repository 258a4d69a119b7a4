import { useEffect, type ReactNode } from 'react';
import { cancelPick, fileInput, folderInput, takePicked } from './pick';

export function FilePickers(): ReactNode {
  useEffect(() => {
    for (const { current } of [fileInput, folderInput]) current?.addEventListener('cancel', cancelPick);
  }, []);
  return (
    <>
      <input ref={fileInput} type="file" multiple hidden onChange={takePicked} />
      <input ref={folderInput} type="file" hidden onChange={takePicked} {...{ webkitdirectory: '' }} />
    </>
  );
}
