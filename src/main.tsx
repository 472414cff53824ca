import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startState } from './state/start.ts';
import './views/ui/styles/index.css';
import { App } from './views/App.tsx';

startState();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
