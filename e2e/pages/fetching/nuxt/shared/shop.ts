export * from '../../examples/fetching/shop'
