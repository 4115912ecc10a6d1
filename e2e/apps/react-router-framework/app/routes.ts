import { route, type RouteConfig } from '@react-router/dev/routes'

export default [
  route('list', 'routes/list.tsx'),
  route('server', 'routes/list.tsx', { id: 'server' }),
  route('items/:id', 'routes/item.tsx'),
  route('other', 'routes/other.tsx'),
  route('walk', 'routes/walk.tsx'),
  route('kept', 'routes/kept.tsx'),
] satisfies RouteConfig
