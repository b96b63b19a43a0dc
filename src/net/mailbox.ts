import type { NetError } from './net-error.js';

/** Holds the newest value until one reader takes it. Only one is kept, so a sender cannot fill memory. */
export class Mailbox<Value> {
  private value: Value | undefined;
  private problem: NetError | undefined;
  private reader: { resolve(value: Value): void; reject(problem: NetError): void } | undefined;

  put(value: Value): void {
    if (this.reader) this.reader.resolve(value);
    else this.value = value;
    this.reader = undefined;
  }

  take(): Promise<Value> {
    const { value, problem } = this;
    this.value = undefined;
    if (problem) return Promise.reject(problem);
    if (value !== undefined) return Promise.resolve(value);
    return new Promise((resolve, reject) => {
      this.reader = { resolve, reject };
    });
  }

  /** Drops the value, or fails the read that waits. */
  interrupt(problem: NetError): void {
    this.reader?.reject(problem);
    this.reader = this.value = undefined;
  }

  /** Fails this read and all later ones. */
  close(problem: NetError): void {
    this.problem ??= problem;
    this.interrupt(problem);
  }
}
