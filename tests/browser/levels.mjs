// Sets up searches for VGDL levels.

/** Fills in the Evolve view for a quick, seeded search. */
export async function configureLevelSearch(page, generations = 1) {
  await page.getByText("Size and search").click();
  for (const [label, value] of Object.entries({ Seed: 1, Rulesets: 3, Generations: generations }))
    await page.getByLabel(label, { exact: true }).fill(String(value));
}
