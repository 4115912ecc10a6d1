/** Stands in for a slow network: a test closes it, and whatever passes through waits until the test opens it. */
export class Gate {
  /** How often it has been reached. */
  visits = 0
  /** The milliseconds that passing takes while it is open. */
  latency = 0
  /** How many are waiting for the latency to pass. */
  delayed = 0
  /** What the next to pass awaits first. */
  task: (() => Promise<unknown>) | undefined
  #waiting: (() => void)[] | undefined

  get held(): number {
    return this.#waiting?.length ?? 0
  }

  async pass(): Promise<void> {
    this.visits++
    const { task } = this
    this.task = undefined
    if (task) await task()
    const waiting = this.#waiting
    if (waiting) await new Promise<void>((resolve) => waiting.push(resolve))
    else if (this.latency) await this.#delay()
  }

  async #delay(): Promise<void> {
    this.delayed++
    await new Promise((resolve) => setTimeout(resolve, this.latency))
    this.delayed--
  }

  close(): void {
    this.#waiting ??= []
  }

  open(): void {
    for (const resume of this.#waiting ?? []) resume()
    this.#waiting = undefined
  }
}
