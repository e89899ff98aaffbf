// The formatters of lib/format, bound to the conventions of the firm whose work is running.
import * as dates from "@/lib/format/dates";
import * as sums from "@/lib/format/money";
import * as numbers from "@/lib/format/numbers";
import { conventions } from "./current";

export const money = (value: number, currency: string): string =>
  sums.money(value, currency, conventions());

export const gain = (value: number, currency: string): string =>
  sums.gain(value, currency, conventions());

export const gainOrLoss = (value: number, currency: string): string =>
  sums.gainOrLoss(value, currency, conventions());

export const numeral = (value: number): string => numbers.numeral(value, conventions());

export const withDecimalMark = (figure: string): string =>
  numbers.withDecimalMark(figure, conventions());

export const percent = (share: number, digits?: number): string =>
  numbers.percent(share, digits, conventions());

export const count = (number: number, noun: string, plural?: string): string =>
  numbers.count(number, noun, plural, conventions());

export const readWholeMoney = (text: string): number => numbers.readWholeMoney(text, conventions());

export const day = (date: Date | string): string => dates.day(date, conventions());

export const month = (date: Date | string): string => dates.month(date, conventions());

export const moment = (date: Date | string): string => dates.moment(date, conventions());

export const localDay = (date: Date | string): string => dates.localDay(date, conventions());
