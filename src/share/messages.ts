/** What a viewer and the page that holds it post to each other. */

/** To the holder, with the `height` that the viewer needs. */
export const HEIGHT_MESSAGE = 'wherebytes:height';
/** To the holder, once the viewer has something to show. It has a `height` too. */
export const READY_MESSAGE = 'wherebytes:ready';
/** To the viewer of a code block, with a `theme`. */
export const THEME_MESSAGE = 'wherebytes:theme';
