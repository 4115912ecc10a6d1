import { createRequire } from 'node:module'
import exercise from './exercise.cjs'

// Values, updates and stores cross between the two copies of core.
const require = createRequire(import.meta.url)
const load = (specifier) => (/core(\/schema)?$/.test(specifier) ? require(specifier) : import(specifier))
console.log(process.versions.node.split('.')[0], await exercise(load))
