/** In functions that run in the page. */
declare const probe: import('../shared/probe.ts').Probe
