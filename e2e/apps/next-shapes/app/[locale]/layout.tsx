import { NextIntlClientProvider } from 'next-intl'
import { setRequestLocale } from 'next-intl/server'
import type { ReactNode } from 'react'
import { routing } from '../../i18n/routing.ts'
import { Header, Provider } from '../shell.tsx'

interface Props {
  children: ReactNode
  params: Promise<{ locale: string }>
}

export const generateStaticParams = () => routing.locales.map((locale) => ({ locale }))

export default async function RootLayout({ children, params }: Props) {
  const { locale } = await params
  setRequestLocale(locale)
  return (
    <html lang={locale}>
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <NextIntlClientProvider>
          <Provider>
            <Header />
            {children}
          </Provider>
        </NextIntlClientProvider>
      </body>
    </html>
  )
}
