/** The page itself is in `_app`, where it outlives the route. */
export default function Kept() {
  return null
}
