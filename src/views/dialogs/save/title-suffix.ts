import { createContext } from 'react';

/** What a saved title must add, if the values are not all there yet. `SavePlots` passes it to the tables inside it. */
export const TitleSuffix = createContext('');
