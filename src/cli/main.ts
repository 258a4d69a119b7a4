import { Refusal } from '../core/findings/refusal';
import { VERSION } from '../core/version';
import { check, clean, exportDivided } from './batch-commands';
import { compare } from './compare-command';
import { type Options, parseOptions, systemLanguage } from './options';
import { plan } from './plan-command';
import { printFindings } from './print';
import { serve } from './serve';
import { CommandError, EXIT, type ExitCode, say } from './terminal';

function help({ language }: Options): Promise<ExitCode> {
  console.log(say('usage', language));
  return Promise.resolve(EXIT.fine);
}

function version(): Promise<ExitCode> {
  console.log(VERSION);
  return Promise.resolve(EXIT.fine);
}

const COMMANDS: Record<Options['command'], (options: Options) => Promise<ExitCode>> = {
  help,
  version,
  serve,
  check,
  compare,
  export: exportDivided,
  clean,
  plan,
  crate: async (options) => (await import('./crate-command')).crate(options),
};

async function run(args: string[]): Promise<ExitCode> {
  let output = { json: false, language: systemLanguage() };
  try {
    const options = parseOptions(args);
    output = options;
    return await COMMANDS[options.command](options);
  } catch (failure) {
    if (failure instanceof Refusal) await printFindings(0, [failure.finding, ...failure.others], output);
    else if (failure instanceof CommandError) console.error(say(failure.messageName, output.language, failure.params));
    else throw failure;
    return EXIT.unusable;
  }
}

// A reader that stops early, like `head`, ends the printing and not the work.
process.stdout.on('error', () => undefined);
process.exitCode = await run(process.argv.slice(2));
