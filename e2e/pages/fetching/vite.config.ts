import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { API } from './origins.ts'

// Only a development build has React's and Vue's warnings, and StrictMode's double rendering.
process.env['NODE_ENV'] = 'development'

export default defineConfig({
  plugins: [react({ include: /\.tsx$/ }), vue()],
  build: { minify: false, reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
  preview: { host: '127.0.0.1', proxy: { '/api': API } },
})
