import Link from 'next/link'
import type { ReactNode } from 'react'

/** A root layout with no provider. The layouts below it have one each. */
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        {['/site/about?from=x', '/site/shop?page=2', '/site/blog?page=3'].map((href) => (
          <Link key={href} href={href} prefetch={false}>
            {href}
          </Link>
        ))}
        {children}
      </body>
    </html>
  )
}
