/** The tests' own server, which counts requests. */
export const API = 'http://127.0.0.1:4390'
export const VITE = 'http://127.0.0.1:4391'
export const NUXT = 'http://127.0.0.1:4392'
