// Which of some elements are within the window.

export class Sight {
  /** @param {() => void} [onChange] */
  constructor(onChange) {
    /** @type {Map<Element, boolean>} */
    this.watched = new Map();
    this.observer = new IntersectionObserver((changes) => {
      for (const { target, isIntersecting } of changes) if (this.watched.has(target)) this.watched.set(target, isIntersecting);
      onChange?.();
    });
  }

  /** These, and no others. @param {Element[]} elements */
  watch(elements) {
    const old = this.watched;
    this.watched = new Map(elements.map((it) => [it, old.get(it) ?? false]));
    for (const element of old.keys()) if (!this.watched.has(element)) this.observer.unobserve(element);
    for (const element of elements) if (!old.has(element)) this.observer.observe(element);
  }

  /** @param {Element} element */
  has(element) {
    return this.watched.get(element) ?? false;
  }
}
