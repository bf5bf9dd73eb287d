import './open.css';
import {useEffect, useState, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {openFiles} from './inbox.js';

/** Takes drops on the whole page. kepler.gl takes them only on its Add Data dialog. */
export function DropAnywhere(): ReactElement | null {
  const texts = useTexts().open;
  const [isDragging, setDragging] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const isKeplers =
        event.target instanceof Element && event.target.closest('.file-uploader__file-drop');
      setDragging(event.type === 'dragover' && !isKeplers);
      if (isKeplers) return;
      event.preventDefault();
      if (event.type === 'drop') openFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, {signal: listening.signal, capture: true});
    }
    return () => listening.abort();
  }, []);

  return isDragging ? <div className="kof drop-overlay">{texts.dropHint}</div> : null;
}
