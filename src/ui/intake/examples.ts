import { fromBase64 } from '../../core/text/base64';
import { type DroppedFile, EXAMPLE_TABLES } from '../store/snapshot';

export async function exampleFiles(kind: keyof typeof EXAMPLE_TABLES): Promise<DroppedFile[]> {
  const { DATA_URLS } = await import('./example-data');
  return Object.entries(DATA_URLS).flatMap(([location, url]) => {
    const path = location.replace('/public/examples/', '');
    const bytes = fromBase64(url.slice(url.indexOf(',') + 1));
    return path.endsWith('.csv') && path !== EXAMPLE_TABLES[kind]
      ? []
      : { path, file: new Blob([bytes]), isExample: true };
  });
}
