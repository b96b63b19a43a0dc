import type { Notes } from '../notes.js';

/** A profile names itself in ASCII or in UTF-16. */
const isSrgb = (profile: Buffer): boolean => /s\0?R\0?G\0?B/.test(profile.toString('latin1'));

/** Says so if a picture's colours are meant in another space than sRGB, as which a sheet's are shown. */
export function noteProfile(profile: Buffer | undefined, notes: Notes): void {
  if (!profile || isSrgb(profile)) return;
  notes.skipped.add('A colour profile that is not sRGB, so colours may look off; convert the art to sRGB.');
}
