import workerUrl from '../../../worker/main?worker&url';

/** A worker started from a Blob inherits the page's Content-Security-Policy. One started from its URL would not. */
export function startWorker(): Worker {
  const source = new Blob([`import ${JSON.stringify(new URL(workerUrl, location.href))};`], {
    type: 'text/javascript',
  });
  return new Worker(URL.createObjectURL(source), { type: 'module' });
}
