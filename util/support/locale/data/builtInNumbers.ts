// Generated from JDK 25 by `node scripts/locales/generate.js`. The locale data is that of CLDR 47, © Unicode, Inc.,
// under the licence in docs/unicode-licence.md.

/** Signs and patterns: the root locale's, then English. */
export const BUILT_IN_NUMBERS: readonly string[] = [
  '0|.|,|.|,|;|-|%|‰|E|∞|NaN|#,##0.###|#,##0%|¤\u00a0#,##0.00|¤ #,##0.00',
  '0|.|,|.|,|;|-|%|‰|E|∞|NaN|#,##0.###|#,##0%|¤#,##0.00|¤#,##0.00;(¤#,##0.00)',
];

/** Currency symbols: the root locale's, then English. */
export const BUILT_IN_SYMBOLS: readonly string[] = [
  'AUDA$|BRLR$|CADCA$|CNYCN¥|EUR€|GBP£|HKDHK$|ILS₪|INR₹|JPYJP¥|KRW₩|MXNMX$|NZDNZ$|PHP₱|TWDNT$|USDUS$|VND₫|XAFFCFA|XCDEC$|XCGCg.|XOFF\u202fCFA|XPFCFPF|XXX¤',
  'AUDA$|BRLR$|CADCA$|CNYCN¥|EUR€|GBP£|HKDHK$|ILS₪|INR₹|JPY¥|KRW₩|MXNMX$|NZDNZ$|PHP₱|TWDNT$|USD$|VND₫|XAFFCFA|XCDEC$|XCGCg.|XOFF\u202fCFA|XPFCFPF|XXX¤',
];
