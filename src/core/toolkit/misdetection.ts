const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SHIFTED_RUN = /\+(?=([A-Za-z\d+/]{3,}))|~\{(?=[!-~]{2,}~\})/g;

/** In UTF-7 a `+` opens Base64, which must end on a whole character with its spare bits at zero. */
function decodesAsUtf7(run: string): boolean {
  const spareBits = (run.length * 6) % 16;
  return /[A-Z]/.test(run) && spareBits < 6 && BASE64.indexOf(run.charAt(run.length - 1)) % 2 ** spareBits === 0;
}

/** `text` with a space after each `+` or `~{` that an encoding detector could take for UTF-7 or HZ. */
export function disarmed(text: string): string {
  return text.replace(SHIFTED_RUN, (opening, run?: string) =>
    run === undefined || decodesAsUtf7(run) ? `${opening} ` : opening,
  );
}
