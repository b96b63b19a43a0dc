export { type AppOptions, createApp } from './app/create-app.js';
export type { BoxChoice, BoxKind } from './boxes.js';
export { createView } from './create-view.js';
export type { ViewSettings } from './settings.js';
export type { Sounds } from './sound/speaker.js';
export type { FontSize } from './text/font.js';
export type { PixelTextStyle } from './text/pen.js';
export { PixelText } from './text/pixel-text.js';
export type { View, ViewOptions } from './view.js';
