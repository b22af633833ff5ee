import theme from '../theme.css?raw';

/** The light theme's variables. Exports are for slides and paper, whichever theme is on screen. */
export const LIGHT = /:root[^{]*\{([^}]*)\}/.exec(theme)?.[1] ?? '';

/** Few viewers have Inter. The others are no wider, so the layout holds. */
export const FONTS = "Inter, Arial, Helvetica, 'Liberation Sans', sans-serif";
