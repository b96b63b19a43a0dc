export { CONTROLS, type Control, type DeviceKind } from './bindings.js';
export { createManualClock, type FrameClock, type ManualClock } from './clock.js';
export { createDevices } from './devices.js';
export { type FixedStep, type FixedStepOptions, startFixedStep } from './fixed-step.js';
export { createTouchControls, type TouchControls } from './touch.js';
export type { DeviceChange, Devices, DevicesOptions } from './types.js';
