import { BRANDS, SIZES, type Product } from '../shared/product.ts'

const MODELS =
  `Alder Aspen Basalt Birch Bramble Cinder Clover Comet Cove Delta Drift Dune Ember Fern Fjord Flint Gale Glen
  Harbour Heath Juniper Kestrel Lark Linden Meadow Mesa Moss Osprey Pebble Quarry Ridge Rowan Sorrel Summit Thistle
  Willow`.split(/\s+/)

const STYLES = [
  { style: 'Trail', kind: 'trail shoe', shape: 'trail', from: 85 },
  { style: 'Scramble', kind: 'trail shoe', shape: 'trail', from: 105 },
  { style: 'Tempo', kind: 'running shoe', shape: 'runner', from: 70 },
  { style: 'Glide', kind: 'running shoe', shape: 'runner', from: 95 },
  { style: 'Trek', kind: 'hiking boot', shape: 'boot', from: 115 },
  { style: 'Alpine', kind: 'hiking boot', shape: 'boot', from: 155 },
  { style: 'Storm', kind: 'rain boot', shape: 'welly', from: 45 },
  { style: 'Shore', kind: 'sandal', shape: 'sandal', from: 30 },
]

const COLOURS = [
  { colour: 'Rust', paint: '#c8552b' },
  { colour: 'Amber', paint: '#dd9a1c' },
  { colour: 'Olive', paint: '#728a35' },
  { colour: 'Teal', paint: '#1d8a86' },
  { colour: 'Blue', paint: '#356fc0' },
  { colour: 'Plum', paint: '#8a4a8f' },
  { colour: 'Red', paint: '#c93a4d' },
  { colour: 'Slate', paint: '#566474' },
]

// A seeded generator (Park and Miller's), so that a link shows everyone the same products.
let seed = 20_260_228
function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647
  return seed % limit
}

function pick<T>(choices: readonly T[]): T {
  return choices[below(choices.length)]!
}

function invent(model: string, { style, kind, shape, from }: (typeof STYLES)[number]): Product {
  const smallest = below(7)
  return {
    name: `${model} ${style}`,
    brand: pick(BRANDS),
    kind,
    shape,
    ...pick(COLOURS),
    sizes: SIZES.slice(smallest, smallest + 4 + below(5)),
    price: from + 5 * below(14),
    rating: (32 + below(19)) / 10,
    inStock: below(5) > 0,
  }
}

export const catalogue: readonly Product[] = MODELS.flatMap((model) => STYLES.map((style) => invent(model, style)))
  .map((product) => ({ product, place: below(1_000_000) }))
  .toSorted((a, b) => a.place - b.place)
  .map(({ product }) => product)
