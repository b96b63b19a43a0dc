/** Made when first needed, and kept: browsers allow a page only a few WebGL contexts. */
let reader: WebGLRenderingContext | null = null;

function hasTranslucency({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 0 && data[alpha] !== 255) return true;
  return false;
}

/**
 * The pixels of an image that was decoded without premultiplying, as its file has them. `copy` is a canvas that holds
 * it. A canvas stores each colour multiplied by its alpha, and gives a translucent one back a little changed, so that
 * no palette would know it. Those are read through WebGL, which keeps them exact.
 */
export function straightPixels(image: ImageBitmap, copy: CanvasRenderingContext2D): ImageData {
  const pixels = copy.getImageData(0, 0, image.width, image.height);
  if (!hasTranslucency(pixels)) return pixels;
  if (!reader || reader.isContextLost()) {
    reader = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('webgl');
  }
  const gl = reader;
  if (!gl) return pixels;
  const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE) {
    gl.readPixels(0, 0, image.width, image.height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.data.buffer));
  }
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return pixels;
}
