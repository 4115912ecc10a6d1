import { Panel } from '../examples/HookForm.tsx'
import { showReact } from './show-react.tsx'

showReact(<Panel />)
