//! Moodle XML: a category for each pool, and a `numerical` question for each variant.

use super::{Bank, DECLARATION, Pool, Variant, decimal, escaped, html};

impl Bank {
    pub fn to_moodle(&self) -> String {
        let category = |pool: &Pool| {
            // A slash parts the levels of a category, unless it is doubled.
            let [set, title] = [&self.title, &pool.title].map(|name| escaped(&name.replace('/', "//")));
            let questions: String = pool.variants.iter().map(|variant| self.numerical(pool, variant)).collect();
            format!(
                "<question type=\"category\"><category><text>$course$/top/{set}/{title}</text></category></question>\n{questions}"
            )
        };
        format!("{DECLARATION}<quiz>\n{}</quiz>\n", self.pools.iter().map(category).collect::<String>())
    }

    /// Moodle takes the first answer that fits, so the right one leads. Its tolerances are absolute.
    fn numerical(&self, pool: &Pool, variant: &Variant) -> String {
        let answer = |fraction: u32, value: f64, remark: &str| {
            format!(
                "  <answer fraction=\"{fraction}\"><text>{}</text><tolerance>{}</tolerance><feedback format=\"html\"><text>{}</text></feedback></answer>\n",
                decimal(value),
                decimal(self.tolerance * value),
                html(&[remark])
            )
        };
        let slips: String = variant.slips.iter().map(|(value, remark)| answer(0, *value, remark)).collect();
        format!(
            r#"<question type="numerical">
  <name><text>{}</text></name>
  <questiontext format="html"><text>{}</text></questiontext>
  <generalfeedback format="html"><text>{}</text></generalfeedback>
  <defaultgrade>1</defaultgrade>
{}{slips}</question>
"#,
            escaped(&variant.name),
            html(&variant.paragraphs),
            html(&[&pool.hint]),
            answer(100, variant.answer, "Right.")
        )
    }
}
