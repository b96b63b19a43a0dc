/** The length of the array of samplers in the shader that last drew on the page's canvas. */
export function texturesPerBatch(page) {
  return page.locator('canvas').evaluate((canvas) => {
    const gl = canvas.getContext('webgl2');
    const program = gl.getParameter(gl.CURRENT_PROGRAM);
    return program && gl.getActiveUniform(program, gl.getUniformIndices(program, ['uTextures[0]'])[0]).size;
  });
}
