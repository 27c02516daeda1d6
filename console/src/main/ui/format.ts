const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const count = (number = 0) => number.toLocaleString();

export const plural = (number = 0, one: string, many = `${one}s`) => `${count(number)} ${number === 1 ? one : many}`;

/** Never rounds up to a certainty. */
export const percent = (share: number) => `${Math.min(Math.round(share * 100), share < 1 ? 99 : 100)}%`;

export const signed = (number: number) => `${number < 0 ? "−" : "+"}${Math.abs(number).toFixed(1)}`;

export const when = (time?: number | string) => (time === undefined ? "" : dates.format(new Date(time)));

/** A client's id without its random end. */
export const person = (user = "") => user.replace(/-[0-9a-f]{16}$/, "");

/** `exactOrNull` and `TOO_LARGE` as plain words. */
export const words = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
