export default api => ({
  presets: [
    [
      '@babel/preset-env',
      {targets: api.env('test') ? {node: 'current'} : 'last 2 years, not dead'}
    ],
    '@babel/preset-typescript',
    ['@babel/preset-react', {runtime: 'automatic'}]
  ]
});
