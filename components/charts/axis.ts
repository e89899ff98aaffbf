export interface Axis {
  type: "linear";
  title: { display: true; text: string };
  ticks: {
    maxTicksLimit: number;
    maxRotation: number;
    includeBounds: boolean;
    callback: (value: string | number) => string;
  };
}

/** A linear axis that names its unit and formats its figures. */
export function axis(title: string, format: (value: number) => string): Axis {
  return {
    type: "linear",
    title: { display: true, text: title },
    ticks: {
      maxTicksLimit: 7,
      maxRotation: 0,
      includeBounds: false,
      callback: (value) => format(Number(value)),
    },
  };
}
