import type {ReactElement} from 'react';
import {useTexts} from './language/texts.js';
import {waitingFiles} from './open/inbox.js';
import {DropHint} from './open/open-buttons.js';
import {PanelFrame} from './panel/panel-frame.js';
import {Dialogs} from './ui/modal.js';

/** What the page shows while kepler.gl loads. */
export function StartScreen({hasFailed}: {hasFailed: boolean}): ReactElement {
  const texts = useTexts().panel;
  const waiting = waitingFiles.use().length;
  return (
    <>
      <PanelFrame progress={!hasFailed && <progress aria-label={texts.starting} />}>
        <div className="panel-body">
          <DropHint />
        </div>
        <p className="waiting" role="status">
          {waiting > 0 && !hasFailed && texts.waiting(waiting)}
        </p>
      </PanelFrame>
      <main className="kof starting">
        {hasFailed ? (
          <p className="notice" role="alert">
            {texts.startFailed}
          </p>
        ) : (
          <p className="muted">{texts.starting}</p>
        )}
      </main>
      <Dialogs />
    </>
  );
}
