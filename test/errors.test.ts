// The error classes, and what `instanceof` says of them.
import { LinAlgError, ShapeError } from 'lnarray';
import { expect, test } from 'vitest';

test.each([ShapeError, LinAlgError])(
  'instanceof tells %o from its subclasses and from lookalikes',
  (Base) => {
    class Derived extends Base {}
    expect(new Derived('')).toBeInstanceOf(Base);
    expect(new Derived('')).toBeInstanceOf(Derived);
    expect(new Base('')).not.toBeInstanceOf(Derived);
    const lookalike = Object.assign(new Error(), { name: Base.name });
    for (const value of [lookalike, null, undefined, 1]) expect(value instanceof Base).toBe(false);
  },
);
