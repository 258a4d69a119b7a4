import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { Bridge } from './bridge';
import { WorkerEnded } from './connection';

const never = () => new Promise(() => {});
const ports = [];
afterEach(() => {
  vi.useRealTimers();
  for (const port of ports.splice(0)) port.close();
});

/** Each of `scripts` is what one worker answers, in the order in which they are started. */
function bridgeTo(...scripts) {
  const log = [];
  const startWorker = () => {
    const { port1, port2 } = new MessageChannel();
    ports.push(port1, port2);
    const worker = {
      crash: () => (port1.dispatchEvent(new Event('error')), never()),
      signal: (message) => port2.postMessage(message),
    };
    expose({ skipPatterns: (endless) => void log.push(`skip ${endless}`), ...scripts.shift()(worker) }, port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  };
  const bridge = new Bridge({
    startWorker,
    catchUp: async (api) => void log.push(`catch up ${await api.rows()}`),
    onProgress: (fraction) => log.push(`progress ${fraction}`),
    onCrash: () => log.push('crash'),
  });
  const call = (options) => bridge.inTurn(() => bridge.ask((api) => api.rows(), options));
  return { bridge, call, log };
}

const answering = (answer) => () => ({ rows: () => answer });
const crashing = ({ crash }) => ({ rows: crash });

test('a task that is cancelled while it waits asks nothing, and the next one does', async () => {
  const { bridge, call } = bridgeTo(answering('rows'));
  const cancelling = new AbortController();
  const first = call();
  const cancelled = bridge.inTurn(() => bridge.ask((api) => api.rows()), cancelling.signal);
  cancelling.abort();
  await expect(cancelled).rejects.toMatchObject({ why: { isCancelled: true } });
  expect([await first, await call()]).toEqual(['rows', 'rows']);
});

test('tasks take turns, also after one that fails', async () => {
  const { bridge } = bridgeTo();
  const order = [];
  const slow = bridge.inTurn(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    order.push('slow');
    throw new Error('failed');
  });
  void bridge.inTurn(async () => order.push('quick'));
  await expect(slow).rejects.toThrow('failed');
  await bridge.settled();
  expect(order).toEqual(['slow', 'quick']);
});

test('after a crash, a fresh worker catches up and then takes the call', async () => {
  const { bridge, call, log } = bridgeTo(crashing, answering('second'));
  expect(await call()).toBe('second');
  expect(await call()).toBe('second');
  expect(log).toEqual(['crash', 'skip ', 'catch up second']);
  expect(bridge.rebuilds).toBe(1);
});

test('a call that ends two workers is given up, and the next call still works', async () => {
  const { call } = bridgeTo(crashing, crashing, answering('third'));
  await expect(call()).rejects.toBeInstanceOf(WorkerEnded);
  expect(await call()).toBe('third');
});

test('a call that must not be repeated is not', async () => {
  const { call, log } = bridgeTo(crashing, answering('second'));
  await expect(call({ isRepeatable: false })).rejects.toBeInstanceOf(WorkerEnded);
  expect(log).toEqual(['crash']);
});

test('cancelling ends the call, and is no crash', async () => {
  const { bridge, call, log } = bridgeTo(() => ({ rows: never }));
  const calling = call();
  bridge.end({ isCancelled: true });
  await expect(calling).rejects.toMatchObject({ why: { isCancelled: true } });
  expect(log).toEqual([]);
});

test('a worker that hangs in a pattern is ended, and the next one skips that pattern', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const hanging = ({ signal }) => ({
    rows: () => {
      signal({ signal: 'pattern', pattern: '(a+)+$' });
      signal({ signal: 'progress', fraction: 0.5 });
      return never();
    },
  });
  const { call, log } = bridgeTo(hanging, answering('second'));
  const calling = call();
  while (log.length === 0) await new Promise(setImmediate);
  vi.runAllTimers();
  expect(await calling).toBe('second');
  expect(log).toEqual(['progress 0.5', 'skip (a+)+$', 'catch up second']);
});
