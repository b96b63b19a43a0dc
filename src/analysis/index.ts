export { type FrameDataOptions, frameData, type MoveData } from './frame-data.js';
