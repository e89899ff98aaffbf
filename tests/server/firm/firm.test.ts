import { contrastOf, LEAST_CONTRAST } from "@/lib/format/contrast";
import { changeFirmSchema } from "@/lib/inputs/firm";
import { createFirmSchema } from "@/lib/inputs/identity";
import { parse } from "@/lib/parse";
import { usualRates } from "@/lib/server/clients/plans/load-plan";
import { changeFirmSettings, getFirmSettings } from "@/lib/server/firm/firm-settings";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { publicLogo, removeLogo, saveLogo } from "@/lib/server/firm/logo";
import { readLogo } from "@/lib/server/firm/read-logo";
import { db } from "@/lib/server/platform/database/client";
import { serveApi } from "@/lib/server/web/api/serve";
import { setUpDatabase } from "../../support/database";
import { newFirm } from "../../support/desk";
import { JPEG, png } from "../../support/pictures";

setUpDatabase();

const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);

test("a logo is known by its bytes", async () => {
  expect(await readLogo(png())).toMatchObject({ mediaType: "image/png", width: 240, height: 80 });
  expect(await readLogo(JPEG)).toMatchObject({ mediaType: "image/jpeg", width: 48, height: 32 });
});

test.each([
  ["an SVG", Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), "PNG or a JPEG"],
  ["an empty file", Buffer.alloc(0), "PNG or a JPEG"],
  ["a large file", Buffer.concat([png(), Buffer.alloc(300 * 1024)]), "a logo may have 250"],
  ["too many pixels", png({ width: 2001 }), "2001 by 80 pixels"],
  ["too few", png({ height: 8 }), "240 by 8 pixels"],
  ["a PNG cut short", png().subarray(0, 90), "damaged"],
  ["a PNG with a changed byte", flipped(png(), 60), "damaged"],
  ["a PNG with rows missing", png({ rows: 10 }), "damaged"],
  ["a JPEG cut short", JPEG.subarray(0, -20), "damaged"],
])("%s is refused as a logo", async (_, bytes, cause) => {
  await expect(readLogo(bytes)).rejects.toThrow(cause);
});

test("a pale colour is refused, with a shade of it that passes", () => {
  // 4.54 on white, by WCAG's own example, so it falls short on any tint.
  expect(contrastOf("#767676")).toBeLessThan(LEAST_CONTRAST);
  const { message } = changeFirmSchema.safeParse({ colour: "#FFD700" }).error.issues[0];
  const [shade] = /#\w{6}/.exec(message);
  expect(parse(changeFirmSchema, { colour: shade })).toEqual({ colour: shade });
  expect(contrastOf(shade)).toBeLessThan(LEAST_CONTRAST + 0.2);
});

test.each([
  [{ colour: "navy; color: red" }, "such as #1f4e79"],
  [{ timeZone: "Mars/Olympus" }, "time zone"],
  [{ locale: "xx" }, "Choose one of"],
  [{ paper: "A3" }, "A4 or Letter"],
  [{ contact: "a\nb\nc\nd\ne" }, "4 lines"],
  [{ disclosure: "a".repeat(2001) }, "2000 characters"],
  [{ adviceFee: 1 }, "0% to 5%"],
])("setting %# is refused", (input, cause) => {
  expect(() => parse(changeFirmSchema, input)).toThrow(cause);
});

test("an owner changes only their own firm, and each change is audited", async () => {
  const [owner, rival] = [await newFirm(), await newFirm()];
  const before = await getFirmSettings(rival);
  expect(before).toMatchObject({ locale: null, timeZone: "UTC", paper: "A4", logo: null });
  const { key } = await createApiKey(owner, { name: "A key" });
  const call = async (method, path, body) => {
    const headers = { Authorization: `Bearer ${key}` };
    const request = new Request(`http://localhost/api/v1${path}`, { method, headers, body });
    return (await serveApi(request)).json();
  };
  const form = new FormData();
  form.set("files", new File([png()], "logo.jpg", { type: "text/html" }));
  const { logo } = await call("PUT", "/firm/logo", form);
  expect((await publicLogo({ logoId: logo.id })).headers.get("content-type")).toBe("image/png");
  const change = { locale: "en-US", adviceFee: 0.0075, contact: "1 Quay" };
  await call("PUT", "/firm", JSON.stringify(change));
  expect(await call("GET", "/firm")).toMatchObject({ ...change, timeZone: "UTC", logo });
  expect((await usualRates(db(), owner.firmId)).fee).toBe(0.0075);

  const advisor = { ...owner, role: "advisor" };
  const files = [{ name: "a.png", bytes: png() }];
  await expect(changeFirmSettings(advisor, change)).rejects.toThrow("Only the firm's owner");
  await expect(saveLogo(advisor, { files })).rejects.toThrow("Only the firm's owner");
  await expect(removeLogo(advisor)).rejects.toThrow("Only the firm's owner");
  await removeLogo(rival);
  expect(await getFirmSettings(rival)).toEqual(before);

  await call("DELETE", "/firm/logo");
  await expect(publicLogo({ logoId: logo.id })).rejects.toThrow("no such logo");
  const where = { firmId: owner.firmId, actor: "api" };
  expect(await db().auditEvent.findMany({ where, orderBy: { id: "asc" } })).toMatchObject([
    { action: "logo.changed" },
    { action: "firm_settings.changed", detail: { locale: "en-US", contactLength: 6 } },
    { action: "logo.removed" },
  ]);
});

test("a new firm starts in its browser's time zone, if that is one", async () => {
  const { timeZone } = createFirmSchema.shape;
  const zoneOf = async (given) =>
    (await getFirmSettings(await newFirm({ timeZone: timeZone.parse(given) }))).timeZone;
  expect(await zoneOf("America/Chicago")).toBe("America/Chicago");
  expect(await zoneOf("Etc/Unknown")).toBe("UTC");
});
