//! IMS QTI 1.2 in a content package: one assessment, which draws one item from a section for each pool.

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

use super::{Bank, DECLARATION, Pool, Variant, decimal, escaped, html};

const ASSESSMENT_FILE: &str = "assessment.xml";

impl Bank {
    pub fn to_qti(&self) -> Vec<u8> {
        let pack = || -> zip::result::ZipResult<Vec<u8>> {
            let mut package = ZipWriter::new(Cursor::new(Vec::new()));
            for (name, text) in [("imsmanifest.xml", self.manifest()), (ASSESSMENT_FILE, self.assessment())] {
                package
                    .start_file(name, SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored))?;
                package.write_all(text.as_bytes())?;
            }
            Ok(package.finish()?.into_inner())
        };
        pack().expect("writing to memory cannot fail")
    }

    fn manifest(&self) -> String {
        let name = &self.name;
        format!(
            r#"{DECLARATION}<manifest identifier="rsqip_{name}_package" xmlns="http://www.imsglobal.org/xsd/imscp_v1p1">
  <metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>
  <organizations/>
  <resources>
    <resource identifier="rsqip_{name}" type="imsqti_xmlv1p2" href="{ASSESSMENT_FILE}"><file href="{ASSESSMENT_FILE}"/></resource>
  </resources>
</manifest>
"#
        )
    }

    fn assessment(&self) -> String {
        let section = |(pool, number): (&Pool, u32)| {
            let ident = format!("rsqip_{}_{number}", self.name);
            let item = |(variant, place): (&Variant, u32)| self.item(&format!("{ident}_{place}"), pool, variant);
            format!(
                "<section ident=\"{ident}\" title=\"{}\">\n<selection_ordering><selection><selection_number>1</selection_number></selection></selection_ordering>\n{}</section>\n",
                escaped(&pool.title),
                pool.variants.iter().zip(1..).map(item).collect::<String>()
            )
        };
        format!(
            r#"{DECLARATION}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="rsqip_{}" title="{}">
<section ident="root_section">
{}</section>
</assessment>
</questestinterop>
"#,
            self.name,
            escaped(&self.title),
            self.pools.iter().zip(1..).map(section).collect::<String>()
        )
    }

    /// The standard leaves the metadata open. Canvas takes the kind of question and its points from these two fields.
    fn item(&self, ident: &str, pool: &Pool, variant: &Variant) -> String {
        let [least, most] = [-1.0, 1.0].map(|side| decimal(variant.answer * (1.0 + side * self.tolerance)));
        format!(
            r#"<item ident="{ident}" title="{}">
  <itemmetadata><qtimetadata>
    <qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>numerical_question</fieldentry></qtimetadatafield>
    <qtimetadatafield><fieldlabel>points_possible</fieldlabel><fieldentry>1</fieldentry></qtimetadatafield>
  </qtimetadata></itemmetadata>
  <presentation>
    <material><mattext texttype="text/html" charset="UTF-8">{}</mattext></material>
    <response_num ident="response" rcardinality="Single" numtype="Decimal"><render_fib fibtype="Decimal"><response_label ident="number"/></render_fib></response_num>
  </presentation>
  <resprocessing>
    <outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>
    <respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/></respcondition>
    <respcondition continue="No">
      <conditionvar><vargte respident="response">{least}</vargte><varlte respident="response">{most}</varlte></conditionvar>
      <setvar varname="SCORE" action="Set">100</setvar>
    </respcondition>
  </resprocessing>
  <itemfeedback ident="general_fb"><flow_mat><material><mattext texttype="text/html" charset="UTF-8">{}</mattext></material></flow_mat></itemfeedback>
</item>
"#,
            escaped(&variant.name),
            html(&variant.paragraphs),
            html(&[&pool.hint])
        )
    }
}
