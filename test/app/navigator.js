// The app's texts ask the browser for its language when they are imported.
globalThis.navigator ??= {languages: ['en']};
