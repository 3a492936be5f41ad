/**
 * WebKit gives the system's locale as the language even where it is no language tag, such as "C".
 * uPlot hands it to `Intl` as it loads, which would throw.
 */
export function fixLanguageTag(): void {
  try {
    Intl.getCanonicalLocales(navigator.language);
  } catch {
    Object.defineProperty(navigator, "language", { value: "en" });
  }
}
