import { createApp, createSSRApp } from 'vue'
import { createWebHashHistory, createWebHistory } from 'vue-router'
import { createAppWith } from './create-app.ts'

const root = document.getElementById('root')!
const createHistory = import.meta.env['URL_MODE'] === 'hash' ? createWebHashHistory : createWebHistory
const app = await createAppWith(
  root.hasChildNodes() ? createSSRApp : createApp,
  createHistory(import.meta.env.BASE_URL),
)
app.mount(root)
