/** Calls code that is not the store's own. If that throws, the error is reported and the result is `undefined`. */
export type Attempt = <T>(call: () => T) => T | undefined

/** Makes an `Attempt` that reports to `onError`. */
export function reportingTo(onError: (error: unknown) => void): Attempt {
  return (call) => {
    try {
      return call()
    } catch (error) {
      onError(error)
      return undefined
    }
  }
}
