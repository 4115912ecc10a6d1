import { getRequestConfig } from 'next-intl/server'

export default getRequestConfig(async ({ requestLocale }) =>
  (await requestLocale) === 'fr'
    ? { locale: 'fr', messages: { language: 'Français' } }
    : { locale: 'en', messages: { language: 'English' } },
)
