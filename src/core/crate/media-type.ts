import { extensionOf } from '../files/input-file';

// NII-DG accepts only what Python's own table knows, and its schemas forbid the `x-` types.
const TYPES = new Map(
  Object.entries({
    'application/json': 'json',
    'application/pdf': 'pdf',
    'application/zip': 'zip',
    'application/vnd.ms-excel': 'xls',
    'image/bmp': 'bmp',
    'image/gif': 'gif',
    'image/jpeg': 'jpg jpeg',
    'image/png': 'png',
    'image/svg+xml': 'svg',
    'image/tiff': 'tif tiff',
    'text/csv': 'csv',
    'text/html': 'html htm',
    'text/plain': 'txt log md xy',
    'text/tab-separated-values': 'tsv',
    'text/xml': 'xml',
    'video/mp4': 'mp4',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type] as const)),
);

export const mediaTypeOf = (path: string): string => TYPES.get(extensionOf(path)) ?? 'application/octet-stream';
