import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { launchChromium } from '../browser/chromium.js';
import { sitAt, VIEWPORT } from '../browser/game-site.js';
import { openRoom, pick, shows, useRelay } from '../browser/online-players.js';
import { scratchFolder } from '../harness/once.js';
import { blocksOf } from '../package/markdown.js';
import { buildDuel, STATEDEF, winAsHost } from './duel.js';
import { describeWith, findServer, freePort, startProgram } from './programs.js';

/** The manual's block that has this text in it. */
const manual = (text) => blocksOf('docs/netplay.md').find(({ code }) => code.includes(text)).code;

/** Runs one of the manual's `npx statedef serve dist …` commands on a free port, and gives that port. */
async function serve(command) {
  const port = await freePort();
  const flags = command.trim().split(' ').slice(4);
  await startProgram(
    process.execPath,
    [...STATEDEF, 'serve', await buildDuel(), '--port', String(port), ...flags],
    port,
  );
  return port;
}

/** Two players, in a browser that can look up no name but those in `names`. */
async function meet(url, prepare, { names = [], flags = [], options = {} }) {
  const rules = [...names, 'MAP * ~NOTFOUND', 'EXCLUDE 127.0.0.1'].join(', ');
  const browser = await launchChromium([`--host-resolver-rules=${rules}`, '--no-proxy-server', ...flags]);
  onTestFinished(() => browser.close());
  async function sit(address) {
    const context = await browser.newContext({ viewport: VIEWPORT, ...options });
    await context.addInitScript(prepare);
    return sitAt(context, address);
  }
  const host = await sit(url);
  const link = await openRoom(host);
  return { host, link, guest: await sit(link) };
}

async function playOut(host, guest) {
  await winAsHost(host, guest);
  await Promise.all([shows(host, 'You win'), shows(guest, 'Rival wins')]);
  expect([...host.errors, ...guest.errors]).toEqual([]);
}

describeWith('nginx', 'openssl')('behind nginx with TLS, as the manual has it', () => {
  it('a match is played', async () => {
    const [folder, outside] = [scratchFolder('nginx'), await freePort()];
    const inside = await serve(manual('--max-per-address'));
    const subject = ['-subj', '/CN=game.example.org', '-keyout', 'privkey.pem', '-out', 'fullchain.pem'];
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
    execFileSync('openssl', ['req', '-x509', ...key, ...subject], { cwd: folder, stdio: 'ignore' });
    const site = manual('proxy_pass')
      .replace('listen 443', `listen 127.0.0.1:${outside}`)
      .replace(':8360', `:${inside}`)
      .replaceAll('/etc/ssl/game', folder);
    const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
    const config = `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')} ${site} }`;
    writeFileSync(join(folder, 'nginx.conf'), config);
    await startProgram(findServer('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], outside);

    const { host, guest, link } = await meet('https://game.example.org/', useRelay, {
      names: [`MAP game.example.org:443 127.0.0.1:${outside}`],
      options: { ignoreHTTPSErrors: true },
    });
    expect(link).toMatch(/^https:\/\/game\.example\.org\/#room=/);
    await pick(host, guest);
    await playOut(host, guest);
  });
});

/** Runs in each page: as behind a NAT that lets nothing through, only TURN can connect the two. */
function onlyThroughTurn() {
  window.RTCPeerConnection = new Proxy(RTCPeerConnection, {
    construct(Connection, [settings]) {
      window.connection = new Connection({ ...settings, iceTransportPolicy: 'relay' });
      return window.connection;
    },
  });
}

/** Runs in a page. The kinds of both ends of the path in use, and the packets that have come over it. */
async function pathInUse() {
  const stats = await connection.getStats();
  const ofType = (wanted) => [...stats.values()].find(({ type }) => type === wanted);
  const pair = stats.get(ofType('transport').selectedCandidatePairId);
  const ends = [pair.localCandidateId, pair.remoteCandidateId].map((id) => stats.get(id).candidateType);
  return { ends, packets: ofType('data-channel').messagesReceived };
}

describeWith('turnserver')('with coturn, as the manual has it', () => {
  it('a match is played through it', async () => {
    const [folder, port] = [scratchFolder('coturn'), await freePort()];
    const loopbackOnly = [
      ...['listening-ip=127.0.0.1', 'relay-ip=127.0.0.1', 'no-tls', 'no-dtls'],
      ...['allow-loopback-peers', 'denied-peer-ip=0.0.0.0-255.255.255.255', 'allowed-peer-ip=127.0.0.1'],
      ...['log-file=stdout', `pidfile=${folder}/pid`, `userdb=${folder}/users`],
    ];
    const config = manual('lt-cred-mech').replace('3478', String(port)) + loopbackOnly.join('\n');
    writeFileSync(join(folder, 'turnserver.conf'), config);
    await startProgram(findServer('turnserver'), ['-c', join(folder, 'turnserver.conf')], port);
    const inside = await serve(manual('--ice').replaceAll('turn.example.org:3478', `127.0.0.1:${port}`));

    const { host, guest } = await meet(`http://127.0.0.1:${inside}/`, onlyThroughTurn, {
      // Chromium offers the loopback interface only with this flag, and to pages that may use a microphone.
      flags: ['--allow-loopback-in-peer-connection'],
      options: { permissions: ['microphone'] },
    });
    await pick(host, guest);
    await shows(host, /ms · direct/);
    await playOut(host, guest);
    const { ends, packets } = await guest.page.evaluate(pathInUse);
    expect(ends).toEqual(['relay', 'relay']);
    expect(packets).toBeGreaterThan(100);
  });
});
