import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {OtherData} from '../lists/other-data.js';
import {goToPoint, type FoundPoint} from '../map/view.js';
import {MeasureForm} from '../measure/measure-form.js';
import {measurement, toggleMeasuring} from '../measure/measurement.js';
import {isSample} from '../open/first-file.js';
import {LoadProgress} from '../open/load-progress.js';
import {DropHint} from '../open/open-buttons.js';
import {Problems} from '../open/problems.js';
import {PointSearch} from '../search/point-search.js';
import {StorageNotices} from '../storage/notices.js';
import {selectedId, surveys, useSelectedSurvey} from '../surveys/surveys.js';
import {Icon} from '../ui/icon.js';
import {FileList} from './file-list.js';
import {PanelFrame} from './panel-frame.js';
import {SurveyTabs} from './survey-tabs.js';

export function Panel(): ReactElement {
  const selected = useSelectedSurvey();
  const hasOwnSurvey = !surveys.use().every(isSample);
  return (
    <PanelFrame progress={<LoadProgress />}>
      <StorageNotices />
      <Problems />
      <div className="panel-body">
        {!hasOwnSurvey && <DropHint />}
        <OtherData />
        {selected && (
          <>
            <Tools />
            <FileList selected={selected} />
          </>
        )}
        <SurveyTabs survey={selected} />
      </div>
    </PanelFrame>
  );
}

function Tools(): ReactElement {
  const texts = useTexts();
  const ends = measurement.use();
  return (
    <div className="tools stack">
      <div className="find">
        <PointSearch label={texts.search.label} chosen="" onChoose={showPoint} />
        <button aria-pressed={ends !== null} onClick={toggleMeasuring}>
          <Icon name="ruler" /> {texts.measure.start}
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
