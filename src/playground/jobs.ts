import type { Message } from "./messages.js";

/** Starting a worker takes longer than most drawings, so a job gets this long to finish before an edit ends it. */
const GRACE_MS = 80;

/** Runs one drawing at a time off the main thread. Only messages about the newest text get through. */
export class Jobs {
  private worker?: Worker;
  private isBusy = false;
  private waiting?: string;
  private deadline?: number;

  constructor(private readonly listener: (message: Message) => void) {}

  run(text: string): void {
    if (!this.isBusy) return this.start(text);
    this.waiting = text;
    this.deadline ??= window.setTimeout(() => {
      this.stop();
      this.startWaiting();
    }, GRACE_MS);
  }

  private start(text: string): void {
    this.isBusy = true;
    (this.worker ??= this.spawn()).postMessage(text);
  }

  private startWaiting(): void {
    const text = this.waiting;
    clearTimeout(this.deadline);
    this.waiting = this.deadline = undefined;
    if (text !== undefined) this.start(text);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Message>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener("error", () => {
      if (worker !== this.worker) return;
      this.stop();
      const message = "The browser could not finish this drawing. Check your connection, or use fewer iterations.";
      this.receive({ kind: "failed", error: { message, line: 1, column: 1 } });
    });
    return worker;
  }

  private receive(message: Message): void {
    if (this.waiting === undefined) this.listener(message);
    if (message.kind !== "drawn" && message.kind !== "failed") return;
    this.isBusy = false;
    this.startWaiting();
  }
}
