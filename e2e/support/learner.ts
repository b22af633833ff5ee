import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import type { Command, OrderSpec, PegSpec } from '../../src/engine/commands.ts';
import { formatPrice } from '../../src/engine/price.ts';
import { PROTOCOL_NAMES, TYPE_NAMES } from '../../src/explain/describe.ts';
import type { ChallengeStep, Lesson } from '../../src/scenario/lesson.ts';
import { readLesson } from '../../src/scenario/reading/read-lesson.ts';
import { solutionOf } from '../../src/ui/learn/solution.ts';

const FOLDER = new URL('../../src/lessons/course/', import.meta.url);

/** Every lesson on disk, by its address. */
export const LESSONS = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).flatMap((path) => {
    const id = /([\w-]+)\.book$/.exec(path)?.[1];
    return id
      ? [[id, readLesson(readFileSync(new URL(path, FOLDER), 'utf8')).lesson as Lesson] as const]
      : [];
  }),
);

/** A lesson, taken as a learner takes it. */
export class Learner {
  readonly card: Locator;
  readonly ticket: Locator;
  readonly choices: Locator;

  constructor(readonly page: Page) {
    this.card = page.getByRole('region', { name: 'Lesson', exact: true });
    this.ticket = page.locator('.ticket');
    this.choices = page.locator('.lesson-choice');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  chip(name: string): Locator {
    return this.page.locator(`[data-order="${name}"]`);
  }

  /** Waits until that step, from 0, has its book. */
  async isAt(index: number): Promise<void> {
    const step = `[aria-current=step][aria-label^="Step ${index + 1} of"]`;
    await expect(this.page.locator(`.lesson:has(${step}) [aria-busy=false]`)).toBeVisible();
  }

  /** Opens a lesson at its first step of that kind. */
  async open(id: string, kind: Lesson['steps'][number]['kind']): Promise<number> {
    const index = LESSONS.get(id)?.steps.findIndex((step) => step.kind === kind) ?? -1;
    await this.page.goto(`./#/learn/${id}/${index + 1}`);
    await this.isAt(index);
    return index;
  }

  /** Does the challenge's own solution on the ticket and the chips. */
  async solve(step: ChallengeStep): Promise<void> {
    for (const line of solutionOf(step)) if (line.kind === 'command') await this.do(line.command);
    if (step.lines !== '') await this.button('Let the market move').click();
    await expect(this.card).toContainText('Solved.');
  }

  private async do(command: Command): Promise<void> {
    if (command.kind === 'order') return this.send(command.spec);
    if (!('order' in command)) throw new Error(`A learner cannot ${command.kind}.`);
    await this.button(`Change or cancel ${command.order}`).click();
    if (command.kind === 'modify') {
      if (command.size !== undefined) await this.page.getByLabel('Open shares').fill(String(command.size));
      if (command.price !== undefined)
        await this.page.getByLabel('New limit').fill(formatPrice(command.price));
    }
    const labels = { cancel: 'Cancel order', modify: 'Modify', 'trade-now': 'Send Trade Now instruction' };
    await this.button(labels[command.kind]).click();
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
  }

  private async send(spec: OrderSpec): Promise<void> {
    const { ticket } = this;
    const { peg, discretion, minimum, port, protocol } = spec;
    const fill = (label: string, text: string | number) =>
      ticket.getByLabel(label, { exact: true }).fill(`${text}`);
    const section = (title: string) =>
      ticket.locator('button.ticket-row', { hasText: RegExp(`^${title}`) }).click();
    const choose = (group: string, value: string) =>
      ticket.locator(`[role=group][aria-label="${group}"] [data-value="${value}"]`).click();
    const offsetBy = async (field: string, { offset }: PegSpec) => {
      if (!offset) return;
      await choose(`${field} direction`, offset.direction);
      await fill(field, formatPrice(offset.amount));
    };

    await choose('Side', spec.side);
    await fill('Shares', spec.size);

    await fill('Name', spec.name);
    if (spec.type !== 'price-to-comply') {
      await section('Type');
      await ticket.getByRole('button', { name: TYPE_NAMES[spec.type], exact: true }).click();
    }
    if (peg) {
      await section('Peg');
      await choose('Peg the price', peg.to);
      await offsetBy('Offset', peg);
    }
    if (discretion) {
      await section('Discretion');
      await choose('Discretionary range', discretion.kind);
      if (discretion.kind === 'fixed') await fill('Range end', formatPrice(discretion.end));
      else {
        await choose('Peg the range end', discretion.peg.to);
        await offsetBy('Range offset', discretion.peg);
        if (discretion.cap !== undefined) await fill('Cap', formatPrice(discretion.cap));
      }
    }
    if (spec.route) {
      await section('Routing');
      await choose('Routing strategy', spec.route);
    }
    if (spec.show !== undefined) {
      await section('Reserve');
      await choose('Reserve', 'on');
      await fill('Shown at a time', spec.show);
    }
    if (spec.ioc || spec.iso || minimum || port || protocol) {
      await section('More');
      if (spec.ioc) await ticket.getByLabel('Immediate or Cancel').check();
      if (spec.iso) await ticket.getByLabel('Intermarket Sweep').check();
      if (minimum) {
        await choose('Minimum Quantity', minimum.each ? 'each' : 'together');
        await fill('Minimum', minimum.size);
      }
      if (protocol) await ticket.getByRole('button', { name: PROTOCOL_NAMES[protocol], exact: true }).click();
      if (port) {
        const known = await ticket.locator(`option[value="${port.name}"]`).count();
        await ticket
          .getByRole('combobox')
          .selectOption(known ? port.name : { label: 'New, with Trade Now on' });
      }
    }
    if (spec.tradeNow) await ticket.getByLabel('Trade Now', { exact: true }).check();
    // Last, since until a limit is typed the ticket's own follows the type and the peg.
    await fill('Limit', spec.limit === undefined ? '' : formatPrice(spec.limit));
    await ticket.locator('[type=submit]').click();
    await expect(ticket.getByLabel('Name', { exact: true })).toHaveValue('');
  }
}

/** Fails the test if the page reports any error. */
export const test = base.extend<{ learner: Learner }>({
  learner: async ({ page }, run) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await run(new Learner(page));
    expect(errors).toEqual([]);
  },
});
