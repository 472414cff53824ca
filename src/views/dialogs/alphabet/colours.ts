/** Symbols that all name colours have those. Any others get hues that are far apart. */
export function coloursOf(symbols: string[]): string[] {
  if (symbols.every((symbol) => /^#?\w+$/.test(symbol) && CSS.supports('color', symbol)))
    return symbols;
  const apart = symbols.length <= 8 ? 360 / symbols.length : 137.5;
  return symbols.map((_, i) => `oklch(0.66 0.17 ${(255 + i * apart) % 360})`);
}
