// Only jest uses Babel. It turns TypeScript and ES modules into CommonJS for the running Node.
export default {
  presets: [
    ['@babel/preset-env', {targets: {node: 'current'}}],
    ['@babel/preset-typescript', {allowDeclareFields: true}]
  ]
};
