import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./lab.js";

const EXERCISES = "view=learn&topic=exercises";

async function keyOf(lab, pairs) {
  await lab.open(`${EXERCISES}&${pairs}&page=key`);
  return lab.page
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll("td")].map((cell) => Number(cell.textContent.replace(",", "")))),
    );
}

async function printed(page, folder) {
  mkdirSync(folder, { recursive: true });
  await page.pdf({ format: "A4", path: `${folder}/page.pdf` });
  return execFileSync("pdftotext", [`${folder}/page.pdf`, "-"], { encoding: "utf8" })
    .split("\f")
    .slice(0, -1)
    .map((text) => text.replace(/\s+/g, " "));
}

for (const isStorageBlocked of [false, true]) {
  test(`homework outlasts a lesson, another seed and another set${isStorageBlocked ? ", without storage" : ", and a reload"}`, async ({
    lab,
    page,
  }) => {
    if (isStorageBlocked) {
      await page.addInitScript(() =>
        Object.defineProperty(window, "localStorage", {
          get() {
            throw new Error("blocked");
          },
        }),
      );
    }
    const [key] = await keyOf(lab, "roster=ab7");
    await lab.open(EXERCISES);
    await lab.field("student").pressSequentially("ab7");
    for (const [index, answer] of key.entries()) {
      await lab.field(`answer${index + 1}`).fill(`${answer}`);
      await page.keyboard.press("Enter");
    }
    const score = page.locator("output[name=score]");
    await expect(score).toHaveText("6 of 6");
    await lab.button("Lessons").click();
    await page.locator(".tiles button").first().click();
    await lab.button("All lessons").click();
    await lab.button("Exercises").click();
    await expect(score).toHaveText("6 of 6");
    await lab.field("student").fill("8");
    await expect(score).toHaveText("0 of 6");
    await lab.field("student").fill("AB 7");
    await expect(score).toHaveText("6 of 6");
    await lab.button("Queues").click();
    await expect(score).toHaveText("0 of 6");
    await lab.button("The paper's shop").click();
    await expect(score).toHaveText("6 of 6");
    if (isStorageBlocked) return;
    await page.goto("about:blank");
    await lab.open(EXERCISES);
    await expect(score).toHaveText("6 of 6");
  });
}

test("on paper: the exercise, the page to hand in, a sheet for each seed, and a key apart", async ({ lab, page }, {
  outputDir,
}) => {
  await lab.open(`${EXERCISES}&student=42&answer4=4.73+hours`);
  const exercise = (await printed(page, outputDir)).join(" ");
  for (const phrase of [
    "which destroys them",
    "1. What is the probability",
    "6. What does the shop spend",
    "4.73 hours",
  ])
    expect(exercise).toContain(phrase);
  expect(exercise).not.toMatch(/Hint|2,703/);
  await lab.button("A page to hand in").click();
  expect(await printed(page, outputDir)).toEqual([expect.stringMatching(/seed 42 Name.*4\.73 hours.*of 6/)]);
  for (const set of ["paper", "queues", "stock", "sampling"]) {
    await lab.open(`${EXERCISES}&set=${set}&roster=Ann,Bo,Cy&page=sheets`);
    expect(await printed(page, outputDir)).toEqual(
      ["Ann", "Bo", "Cy"].map((seed) => expect.stringMatching(new RegExp(`for seed ${seed} .* 6\\. `))),
    );
  }
  await lab.open(`${EXERCISES}&roster=${Array.from({ length: 200 }, (_, index) => `s${index}`)}&page=key`);
  expect((await printed(page, outputDir)).join(" ")).toContain("s199");
});

test("both banks are XML, hold the key's answers, and keep a seed as text", async ({ lab, page }, { outputDir }) => {
  const seed = `<b>&"O'Ne]]>`;
  const pairs = `set=stock&roster=7,${encodeURIComponent(seed)}`;
  const key = await keyOf(lab, pairs);
  const expected = key[0].flatMap((_, question) => key.map((row) => row[question]));
  await lab.open(`${EXERCISES}&${pairs}`);
  await page.getByText("For the lecturer").click();
  const moodle = (await lab.download(lab.button("Download for Moodle"))).toString();
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/qti.zip`, await lab.download(lab.button("Download as QTI 1.2")));
  const unzipped = (name) =>
    execFileSync("python3", [
      "-c",
      "import sys, zipfile; sys.stdout.buffer.write(zipfile.ZipFile(sys.argv[1]).read(sys.argv[2]))",
      `${outputDir}/qti.zip`,
      name,
    ]).toString();
  const select = (xml, selector, attribute) =>
    page.evaluate(
      ([xml, selector, attribute]) => {
        const parsed = new DOMParser().parseFromString(xml, "application/xml");
        return [...parsed.querySelectorAll(`parsererror, ${selector}`)].map((node) =>
          attribute ? node.getAttribute(attribute) : node.textContent,
        );
      },
      [xml, selector, attribute],
    );
  const qti = unzipped((await select(unzipped("imsmanifest.xml"), "resource[type=imsqti_xmlv1p2] > file", "href"))[0]);
  for (const [xml, selector, factor] of [
    [moodle, "question[type=numerical] > answer[fraction='100'] > text", 1],
    [moodle, "answer[fraction='100'] > tolerance", 0.005],
    [qti, "item vargte", 0.995],
    [qti, "item varlte", 1.005],
  ]) {
    const ratios = (await select(xml, selector)).map((text, index) => Number(text) / factor / expected[index]);
    expect(ratios, selector).toEqual(Array(12).fill(expect.closeTo(1, 3)));
  }
  expect((await select(moodle, "name > text"))[1]).toBe(`1. EOQ, seed ${seed}`);
  expect((await select(qti, "item", "title"))[1]).toBe(`1. EOQ, seed ${seed}`);
  expect(await select(moodle, "question[type=category]")).toHaveLength(6);
  expect(new Set(await select(qti, "item", "ident")).size).toBe(12);
});

test("neither Back, an older link nor a reload in mid-answer loses what was typed", async ({ lab, page }) => {
  await lab.open(`${EXERCISES}&student=7&answer1=0.5`);
  const entries = await page.evaluate(() => history.length);
  await lab.field("answer1").fill("0.697");
  await page.keyboard.press("Enter");
  await lab.field("answer2").fill("1.25");
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(lab.field("answer2")).toHaveValue("1.25");
  for (const [pairs, shown] of [
    ["&answer1=0.5", "0.5"],
    ["", "0.697"],
  ]) {
    await page.goto("about:blank");
    await lab.open(`${EXERCISES}&student=7${pairs}`);
    await expect(lab.field("answer1")).toHaveValue(shown);
  }
  await lab.button("Share").click();
  await lab.button("Leave them out").click();
  await expect(lab.field("link")).toHaveValue(/#v=1&topic=exercises&view=learn$/);
});
