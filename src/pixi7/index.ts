export { createView, type View, type ViewOptions } from './create-view.js';
