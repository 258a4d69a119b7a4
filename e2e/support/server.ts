import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Serves the built app on a free port, through the command at `bin`. */
export async function serveApp(bin = 'bin/smarttable-preflight.js') {
  const server = spawn(process.execPath, [bin, '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await once(server.stdout, 'data');
  return { url: /http:\S+/.exec(line)[0], stop: () => server.kill() };
}
