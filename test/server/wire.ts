import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** One player's way to a server on this machine, which the test can break. Its `url` stands in for the server's. */
export async function wireTo(url) {
  const target = new URL(url);
  const links = new Set();
  let isDown = false;
  const server = createServer((near) => {
    const far = connect(Number(target.port), '127.0.0.1');
    const link = { ends: [near, far], isStalled: false };
    links.add(link);
    for (const [from, to] of [link.ends, link.ends.toReversed()]) {
      from.setNoDelay(true);
      from.on('data', (data) => link.isStalled || to.write(data));
      from.on('error', () => undefined);
      from.on('close', () => link.isStalled || to.end());
    }
    if (isDown) wire.cut();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const wire = {
    url: Object.assign(new URL(url), { port: server.address().port }).href,
    /** Resets the open connections. */
    cut() {
      for (const { ends } of links) for (const end of ends) end.destroy();
      links.clear();
    },
    /** The open connections carry nothing more, and neither end is told. New ones work. */
    stall() {
      for (const link of links) link.isStalled = true;
    },
    /** Cuts, and lets nothing through until the function that it returns is called. */
    unplug() {
      isDown = true;
      wire.cut();
      return () => {
        isDown = false;
      };
    },
  };
  onTestFinished(() => {
    server.close();
    wire.cut();
  });
  return wire;
}
