import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';

export const hostnameOf = (origin: string): string => new URL(origin).hostname;

/**
 * A site can point its own name at 127.0.0.1 to read a private server, so that answers only to names it knows.
 * As in Vite's `allowedHosts`, a name with a leading dot stands for a domain and all below it.
 */
export function isKnownName({ headers: { host } }: IncomingMessage, names: readonly string[]): boolean {
  if (!host || !URL.canParse(`http://${host}`)) return false;
  const hostname = hostnameOf(`http://${host}`);
  const covers = (name: string): boolean => (name.startsWith('.') ? `.${hostname}`.endsWith(name) : name === hostname);
  return isIP(hostname.replace(/^\[|\]$/g, '')) !== 0 || ['.localhost', ...names].some(covers);
}

export const isLoopback = (address = ''): boolean => /^(::ffff:)?127\.|^::1$/.test(address);

/** Where a request comes from. Only a proxy on this machine is believed, and only in what it added last. */
export function originalAddress({ socket: { remoteAddress }, headers }: IncomingMessage): string | undefined {
  const forwarded = String(headers['x-forwarded-for']).split(',').at(-1)?.trim() ?? '';
  return isLoopback(remoteAddress) && isIP(forwarded) !== 0 ? forwarded : remoteAddress;
}

/** Limits the connections that are open from each address. */
export class AddressQuota {
  private readonly counts = new Map<string | undefined, number>();

  constructor(private readonly limit: number) {}

  /** Counts a connection until it closes. Returns false if its address has no room for it. */
  admit(address: string | undefined, socket: Duplex): boolean {
    if ((this.counts.get(address) ?? 0) >= this.limit) return false;
    this.add(address, 1);
    socket.once('close', () => this.add(address, -1));
    return true;
  }

  private add(address: string | undefined, change: number): void {
    const total = (this.counts.get(address) ?? 0) + change;
    if (total > 0) this.counts.set(address, total);
    else this.counts.delete(address);
  }
}
