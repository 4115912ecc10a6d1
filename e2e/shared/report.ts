import type { Filters } from './schema.ts'

/** A file on another origin. Only a test's own route answers for it. */
export const REPORT = 'http://reports.test/report.csv'

/** The response that makes a browser download a file. */
export const CSV = { headers: { 'content-type': 'text/csv', 'content-disposition': 'attachment' }, body: 'a,b' }

/** Whether a loader has to redirect to the report. */
export const asksForReport = ({ c }: Filters): boolean => c.includes('report')
