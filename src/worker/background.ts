const SLICE_MS = 8;

/** Work that goes on between the page's calls. Starting new work, or `stop`, ends the old. */
export class Background {
  private turn = 0;

  stop(): void {
    this.turn++;
  }

  /** `work` awaits `pause` as often as it can. Answers whether it ran to its end. */
  async run(work: (pause: () => Promise<void> | undefined) => Promise<void>): Promise<boolean> {
    const turn = ++this.turn;
    const { port1, port2 } = new MessageChannel();
    let since = performance.now();
    const giveWay = async (): Promise<void> => {
      // A message, unlike a timer, comes back as soon as the waiting calls have run.
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      if (turn !== this.turn) throw new Error('stopped');
      since = performance.now();
    };
    return work(() => (performance.now() - since > SLICE_MS ? giveWay() : undefined)).then(
      () => true,
      () => false,
    );
  }
}
