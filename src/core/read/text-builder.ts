/** Joins millions of small pieces without holding each as a string of its own. */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    if (this.pieces.push(piece) < 65_536) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  text(): string {
    return this.chunks.join('') + this.pieces.join('');
  }
}
