// The page's first script, which is small so that the panel shows at once. Nothing that it imports
// may import kepler.gl or the loader: those come with app.tsx.
import './ui/ui.css';
import type {ReactElement} from 'react';
import {createRoot} from 'react-dom/client';
import './index.html';
import {openPasted} from './lists/paste.js';
import {DropAnywhere} from './open/drop-anywhere.js';
import {FileInput} from './open/open-buttons.js';
import {StartScreen} from './start-screen.js';

const root = createRoot(document.getElementById('root') as HTMLElement);

function show(screen: ReactElement): void {
  root.render(
    <>
      {screen}
      <FileInput />
      <DropAnywhere />
    </>
  );
}

window.addEventListener('paste', openPasted);
show(<StartScreen hasFailed={false} />);
import(/* webpackChunkName: "map" */ './app.js').then(
  ({startApp}) => show(startApp()),
  (error: unknown) => {
    show(<StartScreen hasFailed />);
    throw error;
  }
);
