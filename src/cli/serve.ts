import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import type { Options } from './options';
import { CommandError, EXIT, reasonOf, say, type ExitCode } from './terminal';

const LOOPBACK = '127.0.0.1';
/** A steady port keeps the browser's stored work, which belongs to one origin. */
const USUAL_PORT = 4173;

export async function serve({ port, language }: Options): Promise<ExitCode> {
  const site = sirv(fileURLToPath(new URL('../dist', import.meta.url)), { etag: true, maxAge: 0 });
  const server = createServer((request, response) => site(request, response));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (failure) {
    throw new CommandError('cannotServe', { port: String(port ?? USUAL_PORT), reason: reasonOf(failure) });
  }
  console.log(say('serving', language, { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` }));
  return EXIT.fine;
}
