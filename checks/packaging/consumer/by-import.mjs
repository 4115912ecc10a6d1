import exercise from './exercise.cjs'

console.log(process.versions.node.split('.')[0], await exercise((specifier) => import(specifier)))
