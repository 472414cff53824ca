/** If every symbol is a CSS colour, each is shown in that colour. Otherwise the symbols get well-separated hues. */
export function coloursOf(symbols: string[]): string[] {
  if (symbols.every((symbol) => /^#?\w+$/.test(symbol) && CSS.supports('color', symbol)))
    return symbols;
  const apart = symbols.length <= 8 ? 360 / symbols.length : 137.5;
  return symbols.map((_, i) => `oklch(0.66 0.17 ${(255 + i * apart) % 360})`);
}
