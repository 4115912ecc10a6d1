import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { api } from './api/plugin.ts'

export default defineConfig({
  plugins: [react({ include: /\.tsx$/ }), vue(), api()],
  server: { host: '127.0.0.1' },
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: ['index.html', 'react/index.html', 'vue/index.html'] },
  },
})
