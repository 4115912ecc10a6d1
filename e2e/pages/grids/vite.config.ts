import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react({ include: /\.tsx$/ }), vue()],
  resolve: { dedupe: ['react', 'react-dom', 'vue'] },
  preview: { host: '127.0.0.1' },
  build: { minify: false, reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
})
