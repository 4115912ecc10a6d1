export default {
  assetsBuildDirectory: 'dist/client',
  cacheDirectory: 'dist/cache',
  serverBuildPath: 'dist/server/index.js',
  serverModuleFormat: 'cjs',
  // Left to Node, the linked packages would load the workspace's React and React Router.
  serverDependenciesToBundle: 'all',
}
