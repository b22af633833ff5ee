import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls/base.css';
import { App } from './app/App.tsx';
import { Boundary } from './controls/Boundary.tsx';
import { keepForOffline } from './offline/register.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element.');
createRoot(root).render(
  <StrictMode>
    <Boundary name="Glassbook">
      <App />
    </Boundary>
  </StrictMode>,
);
keepForOffline();
