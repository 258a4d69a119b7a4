// Drives WebKitGTK through WebDriver, which Playwright does not speak.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs `work` with a function that sends one command of the session. */
export async function withWebKit(work) {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1366x768x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const send = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => send('/status')).toPass({ timeout: 20_000 });
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch: { timeouts: { implicit: 20_000 } } } });
    await work((path, body) => send(`/session/${sessionId}${path}`, body));
  } finally {
    process.kill(-driver.pid);
  }
}
