import {LayerHoverInfoFactory} from '@kepler.gl/components';
import {getTooltipDisplayValue, type LayerHoverProp} from '@kepler.gl/reducers';
import type {Field, TooltipField} from '@kepler.gl/types';
import {useLayoutEffect, type ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {listExtraFields} from '../surveys/extra-fields.js';
import {surveys} from '../surveys/surveys.js';
import {markDecimals} from '../ui/format.js';
import {getMap} from './map-store.js';

const UNITS = new Map(Object.entries({length: 'm', area: 'm²', antennaHeight: 'm'}));

/** kepler.gl's tooltip, with a survey's columns and numbers in the user's language. */
export function TooltipFactory(): unknown {
  const LayerHoverInfo = LayerHoverInfoFactory();
  return function Tooltip(props: LayerHoverProp): ReactElement {
    const {columns, selectGeometry} = useTexts().map;
    useLayoutEffect(() => renameSelectButton(selectGeometry));
    const {layer, fields, fieldsToShow, primaryData} = props;
    const survey = surveys.get().find(({id}) => id === layer?.config.dataId);
    if (!survey || !fieldsToShow) return <LayerHoverInfo {...props} />;

    // The layer's own name, such as "site.kof lines", is English.
    const titled: object = Object.create(layer, {
      config: {value: {...layer.config, label: survey.label}}
    });
    const names = new Map(Object.entries(columns));
    for (const {column, name} of listExtraFields(getMap().visState.datasets[survey.id]))
      names.set(column, name);
    const named = fields.map(field => {
      const isRenamedByUser = field.displayName && field.displayName !== field.name;
      const name = isRenamedByUser ? field.displayName : (names.get(field.name) ?? field.name);
      // If a heading has "<img>", kepler.gl would fetch each of its cells as a picture.
      return {...field, displayName: name.replaceAll('<img>', '‹img›')};
    });
    // kepler.gl needs numbers, not text, when it compares two rows or sums many.
    if (primaryData || layer.isAggregated) return <LayerHoverInfo {...props} fields={named} />;
    const isReal = (name: string): boolean =>
      fields.some(field => field.name === name && field.type === 'real');
    return (
      <LayerHoverInfo
        {...props}
        layer={titled}
        fields={named.map(field => (field.type === 'real' ? toText(field, fieldsToShow) : field))}
        fieldsToShow={fieldsToShow.map(item =>
          isReal(item.name) ? {...item, format: null} : item
        )}
      />
    );
  };
}

/** kepler.gl has no message id for the "Select Geometry" button in a line's pinned tooltip. */
function renameSelectButton(name: string): void {
  for (const {lastChild} of document.querySelectorAll('.map-popover .select-geometry'))
    if (lastChild) lastChild.textContent = name;
}

/** Turns a column of numbers into text, with the map's format for it and its unit. */
function toText(field: Field, shown: TooltipField[]): Field {
  const item = shown.find(({name}) => name === field.name);
  return {
    ...field,
    type: 'string',
    displayFormat: undefined,
    valueAccessor(row) {
      const value: unknown = field.valueAccessor(row);
      if (typeof value !== 'number') return '';
      const digits = getTooltipDisplayValue({item, field, value});
      // A format such as "1,234.5" already uses the comma, so it keeps its decimal point.
      return `${digits.includes(',') ? digits : markDecimals(digits)} ${UNITS.get(field.name) ?? ''}`.trim();
    }
  };
}
