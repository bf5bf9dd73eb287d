import {useId, useState, type KeyboardEvent, type ReactElement} from 'react';
import {Codes} from '../codes/codes.js';
import {ExportForm} from '../export/export-form.js';
import {Rows} from '../rows/rows.js';
import {SetUps} from '../rows/set-ups.js';
import type {Survey} from '../surveys/survey.js';
import {Overview} from './overview.js';

const TABS = ['Overview', 'Rows', 'Set-ups', 'Codes', 'Export'] as const;
type Tab = (typeof TABS)[number];

function hasTab({bounds, table}: Survey, tab: Tab): boolean {
  if (tab === 'Set-ups') return table.metadata.stations.length > 0;
  return bounds !== null || tab === 'Overview' || tab === 'Rows';
}

/** The chosen tab stays as the user goes from file to file. */
export function SurveyTabs({survey}: {survey: Survey | undefined}): ReactElement | null {
  const id = useId();
  const [chosen, choose] = useState<Tab>('Overview');
  if (!survey) return null;
  const tabs = TABS.filter(tab => hasTab(survey, tab));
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
            {tab}
          </button>
        ))}
      </div>
      <div
        key={survey.id + current}
        className="tab stack"
        role="tabpanel"
        aria-labelledby={id + current}
      >
        {current === 'Overview' && <Overview survey={survey} onShowWarnings={() => open('Rows')} />}
        {current === 'Rows' && <Rows survey={survey} />}
        {current === 'Set-ups' && <SetUps survey={survey} />}
        {current === 'Codes' && <Codes survey={survey} />}
        {current === 'Export' && <ExportForm key={survey.grid?.id} survey={survey} />}
      </div>
    </>
  );
}
