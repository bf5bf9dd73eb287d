export const setUps = {
  explanation: 'Residuals in millimetres: measured minus known.',
  methods: {
    'known-station': 'Known station',
    'free-station': 'Free station',
    unsolved: 'Not solved'
  },
  headings: ['Target', 'Sight', 'Along', 'Across', 'Height'],
  kinds: {orientation: 'orientation', check: 'check', repeat: 'repeat'}
};
