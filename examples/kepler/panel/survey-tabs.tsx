import {useId, useState, type KeyboardEvent, type ReactElement} from 'react';
import {Codes} from '../codes/codes.js';
import {Compare, listComparable} from '../compare/compare.js';
import {ExportForm} from '../export/export-form.js';
import {useTexts} from '../language/texts.js';
import {Rows} from '../rows/rows.js';
import {SetUps} from '../rows/set-ups.js';
import type {Survey} from '../surveys/survey.js';
import {surveys} from '../surveys/surveys.js';
import {Overview} from './overview.js';

const TABS = ['overview', 'rows', 'setUps', 'codes', 'compare', 'export'] as const;
type Tab = (typeof TABS)[number];

function hasTab({bounds, table}: Survey, tab: Tab): boolean {
  if (tab === 'setUps') return table.metadata.stations.length > 0;
  return bounds !== null || tab === 'overview' || tab === 'rows';
}

/** The chosen tab stays as the user goes from file to file. */
export function SurveyTabs({survey}: {survey: Survey | undefined}): ReactElement | null {
  const names = useTexts().panel.tabs;
  const id = useId();
  const [chosen, choose] = useState<Tab>('overview');
  const canCompare = listComparable(surveys.use()).length > 1;
  if (!survey) return null;
  const tabs = TABS.filter(tab => hasTab(survey, tab) && (tab !== 'compare' || canCompare));
  const current = tabs.includes(chosen) ? chosen : tabs[0];

  function open(tab: Tab): void {
    choose(tab);
    document.getElementById(id + tab)?.focus();
  }

  function onKeyDown({key}: KeyboardEvent): void {
    const step = {ArrowRight: 1, ArrowLeft: -1}[key];
    if (step) open(tabs[(tabs.indexOf(current) + step + tabs.length) % tabs.length]);
  }

  return (
    <>
      <div className="tabs" role="tablist" aria-label={survey.label} onKeyDown={onKeyDown}>
        {tabs.map(tab => (
          <button
            key={tab}
            id={id + tab}
            role="tab"
            aria-selected={tab === current}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => open(tab)}
          >
            {names[tab]}
          </button>
        ))}
      </div>
      <div
        key={current === 'compare' ? current : survey.id + current}
        className="tab stack"
        role="tabpanel"
        aria-labelledby={id + current}
      >
        {current === 'overview' && <Overview survey={survey} onShowWarnings={() => open('rows')} />}
        {current === 'rows' && <Rows survey={survey} />}
        {current === 'setUps' && <SetUps survey={survey} />}
        {current === 'codes' && <Codes survey={survey} />}
        {current === 'compare' && <Compare selected={survey} />}
        {current === 'export' && <ExportForm key={survey.grid?.id} survey={survey} />}
      </div>
    </>
  );
}
