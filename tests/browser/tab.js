// The page of `ecatctl ui`, as a user works it.

import { setTimeout as sleep } from "node:timers/promises";

/** Gives the first truthy result of `look`. @template T @param {() => T | Promise<T>} look */
export async function eventually(look) {
  for (const end = Date.now() + 60_000; Date.now() < end; await sleep(20)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`never: ${look}`);
}

export class Tab {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
    this.outcomes = page.locator(".outcomes");
    this.banner = page.locator(".banner");
  }

  /** @param {string} name @param {import("playwright-core").Locator} [within] */
  button(name, within) {
    return (within ?? this.page).getByRole("button", { name, exact: true });
  }

  /** @param {string} name @param {import("playwright-core").Locator} [within] */
  field(name, within) {
    return (within ?? this.page).locator(`:is(input, select)[aria-label="${name}"]:visible`);
  }

  /** Types into a field, and presses Enter. @param {string} name @param {string} text @param {import("playwright-core").Locator} [within] */
  async enter(name, text, within) {
    await this.field(name, within).fill(text);
    await this.field(name, within).press("Enter");
  }

  /** @param {string} name */
  region(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  /** @param {string} name */
  view(name) {
    return this.page.locator(".top").getByRole("link", { name }).click();
  }

  /** @param {string} name */
  pane(name) {
    return this.page.getByRole("tab", { name }).click();
  }

  /** Waits until the text is in sight. @param {string | RegExp} text @param {import("playwright-core").Locator} [within] */
  sees(text, within) {
    return (within ?? this.page).getByText(text).filter({ visible: true }).first().waitFor();
  }

  async takeControl() {
    await this.button("Take control").click();
    await this.sees("You have control");
  }

  /** The command line of the last action. */
  async command() {
    return (await this.page.locator(".command").textContent()) ?? "";
  }

  /** Presses a jog button, and keeps it down. @param {string} axis @param {string} way */
  async holdJog(axis, way = "Jog up") {
    const card = this.region(`Axis ${axis}`);
    await eventually(() => this.field("Jog speed", card).inputValue());
    await this.button(way, card).hover();
    await this.page.mouse.down();
  }

  /** A browser without a screen hides no tab, so this says to the page what it would. */
  hide() {
    return this.page.evaluate(() => {
      Object.defineProperty(document, "hidden", { value: true, configurable: true });
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
    });
  }
}
