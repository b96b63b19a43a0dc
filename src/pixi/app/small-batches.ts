import type { Renderer } from 'pixi.js';

const TEXTURES_PER_BATCH = 2;

/**
 * Pixi's sprite shader branches over every texture that a batch may hold, which a machine without a GPU pays for on
 * each pixel. A fight has few textures, so small batches cost only a few draw calls. Call it before the first frame.
 */
export function useSmallBatches(renderer: Renderer): void {
  const contextChange = (): void => {
    renderer.limits.maxBatchableTextures = TEXTURES_PER_BATCH;
  };
  contextChange();
  // Pixi reads the limit again when a lost context comes back.
  renderer.runners.contextChange.add({ contextChange });
}
