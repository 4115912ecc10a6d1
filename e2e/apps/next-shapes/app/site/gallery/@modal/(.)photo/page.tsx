export default function Modal() {
  return <dialog open>Photo</dialog>
}
