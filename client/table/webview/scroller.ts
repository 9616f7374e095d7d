export const ROW_HEIGHT = 22;
/** Browsers allow an element 17 to 33 million pixels, and lose precision well before that. */
const MOST_PIXELS = 4_000_000;

/**
 * Scrolls through any number of rows. The scroll bar stands for the whole list, squeezed if need be,
 * while the wheel and the keys always move by true rows.
 */
export class Scroller {
  private count = 0;
  /** Where we last put the scroll bar. Anywhere else, the user did. */
  private barAt = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly spacer: HTMLElement,
    /** The position at the top, with a fraction. */
    public top: number,
    private readonly onMove: () => void,
  ) {
    element.addEventListener('scroll', () => {
      if (element.scrollTop === this.barAt) return;
      this.barAt = element.scrollTop;
      // The bar's end is rounded, and one pixel may be many rows.
      this.top = this.barAt >= this.barRange - 1 ? this.lastTop : (this.barAt / this.barRange) * this.lastTop;
      onMove();
    });
    element.addEventListener('wheel', (event) => this.turnWheel(event), { passive: false });
    new ResizeObserver(onMove).observe(element);
  }

  /** How many rows fit, with a fraction. */
  get span(): number {
    return this.element.clientHeight / ROW_HEIGHT;
  }

  resize(count: number): void {
    this.count = count;
    this.spacer.style.height = `${Math.min(count * ROW_HEIGHT, MOST_PIXELS)}px`;
    this.place(this.top);
  }

  moveTo(top: number): void {
    this.place(top);
    this.onMove();
  }

  reveal(position: number): void {
    this.moveTo(Math.min(Math.max(this.top, position + 1 - this.span), position));
  }

  private get lastTop(): number {
    return Math.max(this.count - this.span, 0);
  }

  private get barRange(): number {
    return this.element.scrollHeight - this.element.clientHeight;
  }

  private place(top: number): void {
    this.top = Math.min(Math.max(top, 0), this.lastTop);
    const bar = this.lastTop > 0 ? (this.top / this.lastTop) * this.barRange : 0;
    // Setting it would stop a smooth scroll that is under way.
    if (Math.abs(bar - this.barAt) < 1) return;
    this.element.scrollTop = bar;
    this.barAt = this.element.scrollTop;
  }

  private turnWheel(event: WheelEvent): void {
    if (this.count * ROW_HEIGHT <= MOST_PIXELS || event.ctrlKey) return;
    event.preventDefault();
    const rowsPerStep = [1 / ROW_HEIGHT, 1, this.span][event.deltaMode];
    this.moveTo(this.top + event.deltaY * rowsPerStep);
  }
}
