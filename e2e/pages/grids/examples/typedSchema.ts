import { formValidator, type Patch, type SchemaWith } from '@querent/core/schema'
import type { GenericObject, TypedSchema } from 'vee-validate'

export const typedSchema = <State>(schema: SchemaWith<State>): TypedSchema<GenericObject, Patch<State>> => ({
  __type: 'VVTypedSchema',
  async parse(values) {
    const result = await formValidator(schema)['~standard'].validate(values)
    if (!result.issues) return { value: result.value, errors: [] }
    return { errors: result.issues.map(({ path = [], message }) => ({ path: path.join('.'), errors: [message] })) }
  },
})
