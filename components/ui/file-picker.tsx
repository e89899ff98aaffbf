import type { ReactNode } from "react";
import { buttonClass } from "./button";
import { Spinner } from "./spinner";

interface FilePickerProps {
  multiple?: boolean;
  busy?: boolean;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

export function FilePicker({ multiple, busy, onFiles, children }: FilePickerProps): ReactNode {
  const focus = "has-focus-visible:outline-2 has-focus-visible:outline-offset-2 outline-accent";
  return (
    <label className={buttonClass("secondary", `relative cursor-pointer ${focus}`)}>
      {busy && <Spinner />}
      {children}
      <input
        type="file"
        multiple={multiple}
        className="sr-only"
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Emptied, so that a file can be chosen again after it has been mended.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
