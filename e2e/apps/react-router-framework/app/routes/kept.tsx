// The layout keeps this page alive.
export default function Kept() {
  return null
}
