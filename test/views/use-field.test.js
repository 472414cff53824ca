// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { createElement, useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InputError } from '../../src/core/text/input-error.ts';
import { useField } from '../../src/views/ui/use-field.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** A field over a number from 3 to 99, which starts as 20. */
function openField({ takesBlank = false } = {}) {
  const field = { applied: [], edits: new Set() };
  function Owner() {
    const [value, setValue] = useState('20');
    function apply(text, edit) {
      if (!((text >= 3 && text <= 99) || (takesBlank && text === '')))
        throw new InputError(`Not ${text}.`);
      field.applied.push(text);
      field.edits.add(edit);
      setValue(text && String(Number(text)));
    }
    const { input, problem, isPending } = useField(value, apply, value);
    Object.assign(field, { value, setValue, isPending, message: problem.children });
    return createElement('input', input);
  }
  const input = render(createElement(Owner)).getByRole('textbox');
  return Object.assign(field, {
    input,
    /** Each text is what the field holds after a key, which is followed by a pause. */
    type(texts, pause = 400) {
      for (const value of texts) {
        fireEvent.change(input, { target: { value } });
        act(() => vi.advanceTimersByTime(pause));
      }
    },
    press: (key) => (key === 'Tab' ? fireEvent.blur(input) : fireEvent.keyDown(input, { key })),
  });
}

test('quick typing is applied once, at the pause', () => {
  const field = openField();
  field.type(['6', '64'], 100);
  expect([field.applied, field.isPending]).toEqual([[], true]);
  act(() => vi.advanceTimersByTime(300));
  expect([field.applied, field.isPending]).toEqual([['64'], false]);
});

test.each([400, 60_000])('keys %i ms apart are one edit, through a refusal too', (pause) => {
  const field = openField();
  field.type(['6', '6x', '6', '64'], pause);
  expect([field.applied, field.edits.size, field.message]).toEqual([
    ['6', '6', '64'],
    1,
    undefined,
  ]);
});

test.each(['Enter', 'Tab', 'Escape'])(
  '%s ends the edit, keeps its value, and tidies the text',
  (key) => {
    const field = openField();
    field.type(['07']);
    expect(field.input.value).toBe('07');
    field.press(key);
    expect([field.input.value, field.value]).toEqual(['7', '7']);
    field.type(['8']);
    expect(field.edits.size).toBe(2);
  },
);

test('leaving applies pending text at once, and applied text not again', () => {
  const field = openField();
  field.type(['7'], 0);
  field.press('Tab');
  field.type(['8']);
  field.press('Tab');
  expect(field.applied).toEqual(['7', '8']);
});

test('Escape drops pending text, and the value that was passed on the way to it', () => {
  const field = openField();
  field.type(['7']);
  field.type(['75'], 0);
  field.press('Escape');
  act(() => vi.advanceTimersByTime(1000));
  expect([field.applied, field.input.value]).toEqual([['7', '20'], '20']);
});

test.each([
  ['Enter', '640', 'Not 640.'],
  ['Tab', '640', 'Not 640.'],
  ['Escape', '20', undefined],
])('%s on refused text brings back the value from before the typing', (key, text, message) => {
  const field = openField();
  field.type(['6', '64', '640']);
  expect([field.value, field.message]).toEqual(['64', 'Not 640.']);
  field.press(key);
  expect([field.value, field.input.value, field.message]).toEqual(['20', text, message]);
  expect(field.edits.size).toBe(1);
});

test('a blank is applied at the pause if it is allowed', () => {
  const field = openField({ takesBlank: true });
  field.type(['']);
  expect([field.applied, field.isPending]).toEqual([[''], false]);
});

test('a blank that is not allowed is refused only on leaving', () => {
  const field = openField();
  field.type(['']);
  expect(field.message).toBeUndefined();
  field.press('Tab');
  expect([field.value, field.message]).toEqual(['20', 'Not .']);
});

test('a change from elsewhere replaces judged text, but not text that is being typed', () => {
  const field = openField();
  field.type(['x']);
  act(() => field.setValue('30'));
  expect([field.input.value, field.message]).toEqual(['30', undefined]);
  field.type(['4'], 0);
  act(() => field.setValue('31'));
  expect(field.input.value).toBe('4');
});
