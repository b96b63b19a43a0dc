import { variable } from 'statedef';

/** Collects digits in a variable, so that the order of hooks is part of what rolls back. */
export const trail = variable('trail');
export const mark = (digit) => (self) => self.set(trail, self.get(trail) * 10 + digit);
export const marking = { variables: [trail] };
