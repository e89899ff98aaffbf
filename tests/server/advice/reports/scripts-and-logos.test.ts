import sharp from "sharp";
import { LOCALES } from "@/lib/inputs/firm";
import { isPrintable, loadFonts } from "@/lib/report/fonts";
import { findUnprintable } from "@/lib/server/advice/reports/find-unprintable";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { saveLogo } from "@/lib/server/firm/logo";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";
import { JPEG, png } from "../../../support/pictures";

setUpDatabase();

const reportOf = async (owner, session) =>
  new Uint8Array(
    await (await makeReport(owner, await approve(owner, reviewOf(session)))).arrayBuffer(),
  );

test("every locale's amounts and dates can be drawn, in every currency", async () => {
  await loadFonts();
  const texts = Object.keys(LOCALES).flatMap((locale) => [
    new Date(0).toLocaleDateString(locale, { dateStyle: "long" }),
    ...Intl.supportedValuesOf("currency").map((currency) =>
      (-1234567).toLocaleString(locale, { style: "currency", currency }),
    ),
  ]);
  expect(texts.filter((text) => !isPrintable(text))).toEqual([]);
});

test("yen, Hindi and Thai are drawn", async () => {
  const owner = await newFirm();
  await changeFirmSettings(owner, { locale: "ja-JP" });
  const name = "Sample प्रिया कृष्णमूर्ति สมศักดิ์ น้ำทิพย์";
  const session = await finishedSession(owner, {}, { name, currency: "JPY" });
  expect(await findUnprintable(owner, await getSession(owner, session))).toEqual([]);
  const pdf = await reportOf(owner, session);
  const text = await pdfText(pdf);
  expect(text).toContain("¥250,000");
  expect(text).toMatch(/कृ.*สม/);
  expect(text).not.toContain("\uFFFD");
});

test("words that cannot be drawn are named before the approval", async () => {
  const owner = await newFirm();
  await changeFirmSettings(owner, { disclosure: "Since 1990 🌲" });
  const session = await finishedSession(owner, {}, { name: "Sample Zoë 王 கவிதா" });
  expect(await findUnprintable(owner, await getSession(owner, session))).toEqual(["கவிதா", "🌲"]);
});

const segment = (marker, data) =>
  Buffer.concat([
    Buffer.from([0xff, marker, (data.length + 2) >> 8, (data.length + 2) & 0xff]),
    data,
  ]);
const inserted = (bytes) => Buffer.concat([JPEG.subarray(0, 2), bytes, JPEG.subarray(2)]);
const thumbnail = Buffer.from(
  [..."JFIF\0"].map((letter) => letter.charCodeAt(0)).concat(1, 1, 0, 0, 1, 0, 1, 1, 1, 9, 9, 9),
);

test.each([
  ["a JPEG with a thumbnail", () => inserted(segment(0xe0, thumbnail)), [48, 32]],
  [
    "a JPEG with a 16-bit table",
    () => inserted(segment(0xdb, Buffer.alloc(129, 1).fill(0x12, 0, 1))),
    [48, 32],
  ],
  [
    "a JPEG with fill bytes and a tail",
    () => Buffer.concat([inserted(Buffer.from([0xff, 0xff])), Buffer.from("tail")]),
    [48, 32],
  ],
  [
    "a progressive JPEG on its side",
    () => sharp(JPEG).withMetadata({ orientation: 6 }).jpeg({ progressive: true }).toBuffer(),
    [32, 48],
  ],
  [
    "an interlaced 16-bit PNG",
    () => sharp(png()).toColourspace("rgb16").png({ progressive: true }).toBuffer(),
    [240, 80],
  ],
])("%s is in the report", async (_, make, [width, height]) => {
  const owner = await newFirm();
  await saveLogo(owner, { files: [{ name: "logo", bytes: await make() }] });
  const pdf = await reportOf(owner, await finishedSession(owner));
  expect(Buffer.from(pdf).toString("latin1")).toMatch(
    new RegExp(`/Subtype /Image[^>]*/Width ${width}\\s+/Height ${height}\\b`),
  );
});
