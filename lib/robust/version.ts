/** Stored with each recommendation. Raise it whenever the same problem could get another result. */
export const ENGINE_VERSION = "2.0.0";
