// loaders.gl reads a File with the browser's FileReader, which Node lacks.
globalThis.FileReader ??= class {
  async readAsArrayBuffer(blob) {
    this.onload({target: {result: await blob.arrayBuffer()}});
  }

  async readAsDataURL(blob) {
    const result = `data:;base64,${Buffer.from(await blob.arrayBuffer()).toString('base64')}`;
    this.onload({target: {result}});
  }
};
