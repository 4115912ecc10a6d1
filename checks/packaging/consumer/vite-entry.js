import { parse, toggle } from '@querent/core'
import { lookup } from '@querent/core/fp'
import { defineSchema, integer } from '@querent/core/schema'
import * as react from '@querent/react'
import * as vue from '@querent/vue'

const params = parse('page=2').pipe(toggle('t', 'a'))
const { page } = defineSchema({ page: integer() }).read(params)
console.log(page, lookup('t')(params).value, typeof react.useSearchParams, typeof vue.useSearchParams)
