import { COMMAND_LINE } from '../i18n/command-line';
import { fill, type Language, type Params } from '../i18n/format';

export const EXIT = { fine: 0, problems: 1, unusable: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

type MessageName = keyof typeof COMMAND_LINE;

/** A call that cannot be carried out. It ends the command with a message and no stack trace. */
export class CommandError extends Error {
  constructor(
    readonly messageName: MessageName,
    readonly params: Params = {},
  ) {
    super(messageName);
  }
}

export const say = (name: MessageName, language: Language, params: Params = {}): string =>
  fill(COMMAND_LINE[name][language], params, language);
export const reasonOf = (failure: unknown): string => (failure instanceof Error ? failure.message : String(failure));
