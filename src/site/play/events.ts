/** The page could not load the content, and the server answers with the reason. */
export const FAILED_EVENT = 'statedef:failed';

/** A fighter or a stage has come or gone, or a file has changed after a failure. */
export const RESTART_EVENT = 'statedef:restart';
