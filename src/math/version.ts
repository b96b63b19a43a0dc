/** This release of statedef, as in package.json. */
export const VERSION = '0.2.0';
