import {LayerHoverInfoFactory} from '@kepler.gl/components';
import {getTooltipDisplayValue, type LayerHoverProp} from '@kepler.gl/reducers';
import type {Field, TooltipField} from '@kepler.gl/types';
import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {surveys} from '../surveys/surveys.js';
import {markDecimals} from '../ui/format.js';

const UNITS: Record<string, string | undefined> = {length: 'm', area: 'm²', antennaHeight: 'm'};

/** kepler.gl's tooltip, with a survey's columns and numbers in the user's language. */
export function TooltipFactory(): unknown {
  const LayerHoverInfo = LayerHoverInfoFactory();
  return function Tooltip(props: LayerHoverProp): ReactElement {
    const names: Record<string, string | undefined> = useTexts().map.columns;
    const {layer, fields, fieldsToShow, primaryData} = props;
    const survey = surveys.get().find(({id}) => id === layer?.config.dataId);
    if (!survey || !fieldsToShow) return <LayerHoverInfo {...props} />;

    // The layer's own name, such as "site.kof lines", is English.
    const titled: object = Object.create(layer, {
      config: {value: {...layer.config, label: survey.label}}
    });
    const named = fields.map(field => {
      const isRenamedByUser = field.displayName && field.displayName !== field.name;
      return isRenamedByUser ? field : {...field, displayName: names[field.name] ?? field.name};
    });
    // kepler.gl computes with the values when it compares two rows, or sums many.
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

/** A column of numbers as text: in the format that the map has for it, and with its unit. */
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
      // A format such as "1,234.5" has its own use for the comma.
      return `${digits.includes(',') ? digits : markDecimals(digits)} ${UNITS[field.name] ?? ''}`.trim();
    }
  };
}
