/** Registers something to close when the command ends. */
export type Defer = (close: () => Promise<unknown>) => void;
