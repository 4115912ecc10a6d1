require('./exercise.cjs')(require).then((result) => console.log(process.versions.node.split('.')[0], result))
