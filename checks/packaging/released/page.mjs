import { JSDOM } from 'jsdom'

// Loaded before a program, to give it the globals of a page.
const { window } = new JSDOM('<main></main>', { url: 'http://app.test/' })

const missing = Object.getOwnPropertyNames(window).filter((name) => !name.startsWith('_') && !(name in globalThis))
for (const name of missing) Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
// jsdom has no layout, and says so on the console.
window.scrollTo = () => {}
Object.defineProperty(globalThis, 'scrollTo', { value: window.scrollTo })
