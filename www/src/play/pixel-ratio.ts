/** How many pixels a canvas needs, which changes with the zoom and from one monitor to another. */

/** A higher ratio costs frames and memory, and shows nothing more. */
const MAX_PIXEL_RATIO = 2;

/** Canvas pixels in a CSS pixel. */
export function pixelRatio(): number {
  return Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
}

/** Calls `fit` once `element` is laid out, and whenever its size or the pixel ratio changes. Returns the function that stops it. */
export function observePixels(element: Element, fit: () => void): () => void {
  const resizing = new ResizeObserver(fit);
  resizing.observe(element);
  let query: MediaQueryList;
  // A query tells only of leaving the ratio that it names, so each change needs a new one.
  const watchRatio = (): void => {
    query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", onChange, { once: true });
  };
  const onChange = (): void => {
    watchRatio();
    fit();
  };
  watchRatio();
  return () => {
    resizing.disconnect();
    query.removeEventListener("change", onChange);
  };
}
