import type { ReactNode } from 'react';
import type { Field } from './use-field.ts';

export function FieldError({ field }: { field: Field }): ReactNode {
  if (field.error === undefined) return null;
  return (
    <p id={field.errorId} className="error field-error" role="alert">
      {field.error}
    </p>
  );
}
