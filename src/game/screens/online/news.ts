import { NetError, type Room } from 'statedef/net';
import type { Online, Payloads } from '../../flow/graph.js';
import type { Scope } from '../../flow/screen.js';
import type { Row } from '../../ui/menu.js';

const ABSENCES = {
  self: 'Your connection was lost: your place is kept while it is made again.',
  host: 'The host has dropped out: the room is kept for their return.',
  guest: 'The other player has dropped out: their seat is kept for a while.',
};

/** Who is missing from a room, and may come back. */
export const absenceIn = ({ away }: Room): string | undefined => away && ABSENCES[away];

/** How a room stands after a match. It is asked on each frame, so it is never out of date. */
export function newsOf(room: Room, problem: string | undefined): string | undefined {
  if (room.status === 'closed') return room.problem?.advice;
  if (room.away || room.role === 'spectator') return absenceIn(room) ?? problem;
  if (room.status === 'waiting') return 'The other player left.';
  if (room.opponentChoice) return 'The other player is ready for another match.';
  return problem;
}

/** Somebody went missing. The room itself tells who, and whether they are back. */
export const isAbsence = (error: Error | undefined): boolean =>
  error instanceof NetError && ['left', 'timeout', 'unreachable'].includes(error.reason);

/** What the lobby is opened with when a match has not come about. */
export function lobbyAfter(room: Room, error: Error): Payloads['lobby'] {
  if (!isAbsence(error)) return { room, problem: error };
  return { room, notice: room.status === 'waiting' && !room.away ? 'The other player left.' : undefined };
}

/** The way on from a result, where that is not a rematch. */
export function rowInsteadOfRematch({ go }: Scope, { room, choice }: Online): Row | undefined {
  const toLobby = (label: string): Row => ({ label, choose: () => go('lobby', { room }) });
  if (room.status === 'closed') return toLobby('Find a room');
  if (room.role === 'spectator') return toLobby('Watch the next');
  if (room.status === 'waiting') return toLobby(room.away ? 'Wait in the room' : 'Invite another');
  return choice ? undefined : toLobby('Take the seat');
}
