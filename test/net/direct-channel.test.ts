import { setImmediate as settled } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { DirectChannel } from '../../src/net/direct-channel.js';

it('takes one description and a bounded number of candidates, and survives bad ones', async () => {
  const candidates = [];
  const descriptions = [];
  class Connection {
    createDataChannel = () => ({});
    async setLocalDescription() {}
    async setRemoteDescription(description) {
      descriptions.push(description.sdp);
      this.remoteDescription = description;
    }
    async addIceCandidate({ candidate }) {
      if (candidates.push(candidate) === 1) throw new Error('malformed');
    }
  }
  globalThis.RTCPeerConnection = Connection;
  onTestFinished(() => void delete globalThis.RTCPeerConnection);
  const channel = new DirectChannel({ offers: false, iceServers: [], signal() {}, packet() {} });
  for (const sdp of [7, 'v=0\r\na=candidate:1\r\na=mid:0\r\n', 'again'])
    channel.receiveSignal({ type: 'description', sdp });
  for (let n = 0; n < 500; n++) channel.receiveSignal({ type: 'candidate', candidate: { candidate: `${n}` } });
  await settled();
  expect(descriptions).toEqual(['v=0\r\na=mid:0\r\n']);
  expect(candidates).toHaveLength(64);
});
