/* global KOF */
const output = document.querySelector('pre');

document.querySelector('input').addEventListener('change', async ({target}) => {
  const [file] = target.files;
  if (!file) return;
  try {
    const {features, metadata} = KOF.parseKOF(await file.arrayBuffer(), {fileName: file.name});
    output.textContent = [
      ...metadata.warnings.map(({line, message}) => `Line ${line}: ${message}`),
      ...features.map(({properties, geometry}) => `${properties.name}\t${JSON.stringify(geometry)}`)
    ].join('\n');
  } catch (error) {
    output.textContent = error.message;
  }
});
