export const DATA_URLS = import.meta.glob<string>('/public/examples/**/*.*', {
  query: '?url&inline',
  import: 'default',
  eager: true,
});
