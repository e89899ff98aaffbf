import { useId, type ComponentProps, type ReactNode } from "react";

const CONTROL_CLASS =
  "block min-h-11 w-full min-w-0 rounded-lg border border-edge bg-white px-3 py-2 text-base aria-invalid:border-loss sm:text-sm [&[readonly]]:border-line [&[readonly]]:bg-paper";

interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

function Field({
  label,
  hideLabel,
  hint,
  error,
  control,
}: FieldProps & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="relative min-w-0">
      <label htmlFor={id} className={hideLabel ? "sr-only" : "mb-1.5 block text-sm font-medium"}>
        {label}
      </label>
      {control({
        id,
        className: CONTROL_CLASS,
        "aria-invalid": Boolean(error),
        "aria-describedby": `${id}-notes`,
      })}
      <div id={`${id}-notes`} className="text-sm *:mt-1.5">
        {error && (
          <p role="alert" className="text-loss">
            {error}
          </p>
        )}
        {hint && <p className="text-muted">{hint}</p>}
      </div>
    </div>
  );
}

export function Input({
  label,
  hideLabel,
  hint,
  error,
  ...rest
}: FieldProps & ComponentProps<"input">): ReactNode {
  return (
    <Field
      {...{ label, hideLabel, hint, error }}
      control={(props) => <input {...props} {...rest} />}
    />
  );
}

export function Select({
  label,
  hideLabel,
  hint,
  error,
  ...rest
}: FieldProps & ComponentProps<"select">): ReactNode {
  return (
    <Field
      {...{ label, hideLabel, hint, error }}
      control={(props) => <select {...props} {...rest} />}
    />
  );
}

export function Textarea({
  label,
  hideLabel,
  hint,
  error,
  ...rest
}: FieldProps & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      {...{ label, hideLabel, hint, error }}
      control={(props) => <textarea rows={4} {...props} {...rest} />}
    />
  );
}

export function Checkbox({
  label,
  error,
  ...rest
}: { label: ReactNode; error?: string } & ComponentProps<"input">): ReactNode {
  return (
    <div className="text-sm">
      <label className="flex items-start gap-3 py-1">
        <input
          type="checkbox"
          aria-invalid={Boolean(error)}
          className="size-5 shrink-0 accent-accent"
          {...rest}
        />
        <span>{label}</span>
      </label>
      {error && (
        <p role="alert" className="mt-1 text-loss">
          {error}
        </p>
      )}
    </div>
  );
}
