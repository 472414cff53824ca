import { InputError } from '../core/input-error.ts';
import { formatAddress, parseAddress } from './address-format.ts';
import { showNotice } from './notice.ts';
import { changeSettings, useSettings } from './settings.ts';

let isReading = false;

function readAddress(): void {
  isReading = true;
  try {
    const { settings, remarks } = parseAddress(location.hash);
    changeSettings(settings);
    if (remarks.length > 0) showNotice(remarks.join(' '));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The address is left as it is, so that it can be corrected.
    showNotice(`The link’s settings were not used. ${error.message}`);
  } finally {
    isReading = false;
  }
}

/** Keeps the address and the settings in step. Each change of settings is one entry in history. */
export function connectAddress(): void {
  readAddress();
  window.addEventListener('hashchange', readAddress);
  useSettings.subscribe((settings) => {
    if (!isReading) history.pushState(null, '', formatAddress({ settings }));
  });
}
