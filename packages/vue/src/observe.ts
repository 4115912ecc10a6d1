import { mutableCopy } from '@querent/core/binding'

// Each of these sets several items, and the lists on the way are none that anybody entered.
const IN_STEPS = /^(copyWithin|fill|pop|push|reverse|shift|sort|splice|unshift)$/

/** A copy that reports each change to itself. A deep watcher would miss those made on a server or after unmounting. */
export function observe<T>(value: T, report: (changed: T) => void): T {
  function reported<Result>(result: Result): Result {
    report(root)
    return result
  }
  const traps: ProxyHandler<object> = {
    get(target, key, proxy) {
      const member: unknown = Reflect.get(target, key)
      if (typeof member !== 'function' || !IN_STEPS.test(String(key))) return member
      return (...given: unknown[]): unknown => {
        const result: unknown = reported(member.apply(target, given))
        return result === target ? proxy : result
      }
    },
    set: (target, key, member) => reported(Reflect.set(target, key, member)),
    deleteProperty: (target, key) => reported(Reflect.deleteProperty(target, key)),
  }
  const root: T = mutableCopy(value, (part) => new Proxy(part, traps))
  return root
}

/** A record in which an absent member reads as a copy of `blank`, for `v-model` to bind to. A change to that adds it. */
export function withEveryMember(record: object, blank: object): object {
  const absent = new Map<string, object>()
  return new Proxy(record, {
    get(_, key): unknown {
      // Vue asks every object for its own flags.
      if (key in record || typeof key === 'symbol' || key.startsWith('__v_')) return Reflect.get(record, key)
      const member = absent.get(key) ?? observe(blank, (changed) => Reflect.set(record, key, changed))
      absent.set(key, member)
      return member
    },
  })
}
