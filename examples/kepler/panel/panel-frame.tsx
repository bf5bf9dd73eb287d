import './panel.css';
import {useState, type ReactElement, type ReactNode} from 'react';
import {LanguageSwitch} from '../language/language-switch.js';
import {useTexts} from '../language/texts.js';
import {OpenButtons} from '../open/open-buttons.js';
import {IconButton} from '../ui/icon.js';

interface PanelFrameProps {
  progress: ReactNode;
  children: ReactNode;
}

/** The panel and its header. They show while kepler.gl loads, so they must not import it. */
export function PanelFrame({progress, children}: PanelFrameProps): ReactElement {
  const texts = useTexts().panel;
  const [isFolded, setFolded] = useState(false);
  return (
    <aside className={isFolded ? 'kof panel folded' : 'kof panel'} aria-label={texts.label}>
      <header>
        <h1>{texts.title}</h1>
        <LanguageSwitch />
        <OpenButtons />
        <IconButton
          className="fold"
          icon={isFolded ? 'up' : 'down'}
          label={isFolded ? texts.show : texts.hide}
          onClick={() => setFolded(!isFolded)}
        />
        {progress}
      </header>
      {children}
    </aside>
  );
}
