export { default as rook } from '../characters/rook/index.js';
export { default as vesper } from '../characters/vesper/index.js';
export { default as dojo } from '../stages/dojo/index.js';
export { default as harbor } from '../stages/harbor/index.js';
