import { useSearchParams } from '@querent/react'
import type { Product } from '../shared/product.ts'
import { productDetails } from '../shared/labels.ts'
import { details } from '../shared/schema.ts'

export function ProductRow({ product }: { product: Product }) {
  const [, update] = useSearchParams(details)

  return (
    <tr>
      <th scope="row">
        <div className="product">
          <svg aria-hidden="true" style={{ color: product.paint }}>
            <use href={`#${product.shape}`} />
          </svg>
          <button aria-haspopup="dialog" data-product={product.name} onClick={() => update({ product: product.name })}>
            <strong>{product.name}</strong>
          </button>
          <small>{productDetails(product)}</small>
        </div>
      </th>
      <td className="brand">{product.brand}</td>
      <td className="rating">{product.rating.toFixed(1)}</td>
      <td className="price">
        €{product.price}
        {!product.inStock && <small>Sold out</small>}
      </td>
    </tr>
  )
}
