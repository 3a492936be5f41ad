/** How many missions, levels or evolved games a browser keeps. */
export const MAX_KEPT = 500;
