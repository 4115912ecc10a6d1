import { SIZES } from './product.ts'

/** An EU size counts two thirds of a centimetre, and a shoe is two sizes longer than its foot. */
export const SIZE_GUIDE = SIZES.map((eu) => {
  const cm = ((eu - 2) * 2) / 3
  return { eu, cm: cm.toFixed(1), inches: (cm / 2.54).toFixed(1) }
})
