export type { BoxChoice, BoxKind } from './boxes.js';
export { type AppOptions, createApp } from './create-app.js';
export { createView } from './create-view.js';
export type { FontSize } from './font.js';
export type { PixelTextStyle } from './pen.js';
export { PixelText } from './pixel-text.js';
export type { ViewSettings } from './settings.js';
export type { Sounds } from './speaker.js';
export type { View, ViewOptions } from './view.js';
