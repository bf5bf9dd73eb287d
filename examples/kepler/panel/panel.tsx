import './panel.css';
import {useState, type ReactElement} from 'react';
import {goToPoint, type FoundPoint} from '../map/view.js';
import {MeasureForm} from '../measure/measure-form.js';
import {measurement, toggleMeasuring} from '../measure/measurement.js';
import {DropInvitation, LoadProgress, OpenButtons} from '../open/open-buttons.js';
import {Problems} from '../open/problems.js';
import {PointSearch} from '../search/point-search.js';
import {selectedId, useSelectedSurvey} from '../surveys/surveys.js';
import {Icon, IconButton} from '../ui/icon.js';
import {FileList} from './file-list.js';
import {SurveyTabs} from './survey-tabs.js';

export function Panel(): ReactElement {
  const selected = useSelectedSurvey();
  const [isFolded, setFolded] = useState(false);
  return (
    <aside className={isFolded ? 'kof panel folded' : 'kof panel'} aria-label="Surveys">
      <header>
        <h1>KOF viewer</h1>
        <OpenButtons />
        <IconButton
          className="fold"
          icon={isFolded ? 'up' : 'down'}
          label={isFolded ? 'Show the panel' : 'Hide the panel'}
          onClick={() => setFolded(!isFolded)}
        />
        <LoadProgress />
      </header>
      <Problems />
      <div className="panel-body">
        <DropInvitation />
        {selected && (
          <>
            <Tools />
            <FileList selected={selected} />
          </>
        )}
        <SurveyTabs survey={selected} />
      </div>
    </aside>
  );
}

function Tools(): ReactElement {
  const ends = measurement.use();
  return (
    <div className="tools stack">
      <div className="find">
        <PointSearch label="Find a point by name" chosen="" onChoose={showPoint} />
        <button aria-pressed={ends !== null} onClick={toggleMeasuring}>
          <Icon name="ruler" /> Measure
        </button>
      </div>
      {ends && <MeasureForm ends={ends} />}
    </div>
  );
}

function showPoint(found: FoundPoint): void {
  selectedId.set(found.survey.id);
  goToPoint(found);
}
