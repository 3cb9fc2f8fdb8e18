// Answers can overtake each other, and a cancelled request can still succeed. Only the last question counts.

export class Questions {
  constructor() {
    this.count = 0;
  }

  /** Makes all earlier ones void. The function that it gives says whether this one still counts. */
  next() {
    const own = ++this.count;
    return () => own === this.count;
  }
}
