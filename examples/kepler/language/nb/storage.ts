import {formatCount} from '../../ui/format.js';
import type {storage as english} from '../en/storage.js';

export const storage: typeof english = {
  missing:
    'Filer og endringer tas ikke vare på når siden lastes på nytt: nettleseren gir den ikke lagringsplass. Last ned det du endrer.',
  full: label =>
    `${label} er ikke tatt vare på slik den er nå: nettleserens lager er fullt. Fjern andre filer for å få plass, eller last den ned hvis du har endret den.`,
  notKept: label =>
    `${label} er ikke tatt vare på slik den er nå: nettleserens lager sviktet. Last den ned hvis du har endret den.`,
  notForgotten: label =>
    `${label} kunne ikke fjernes fra nettleserens lager, og kan komme tilbake.`,
  inOtherTabs: count =>
    `En annen fane har ${formatCount(count, 'fil åpen', 'filer åpne')}. Hver fane tar vare på sine egne filer.`,
  later: count =>
    `En nyere versjon av appen har lagret ${formatCount(count, 'fil', 'filer')} som denne ikke kan åpne. Ingenting er slettet.`,
  notOpened: label => `${label} er tatt vare på fra sist, men ble ikke åpnet.`,
  forget: 'Glem den'
};
