//! What a page shows.

use ectd_rules::internal::formats::pdf::PageContent;

use super::{facts, first_text};

fn page(keys: &str) -> PageContent {
    let content = *facts(keys).pages.remove(0).content.into_inner().unwrap();
    assert!(content.is_complete);
    content
}

#[test]
fn the_size_of_text_follows_both_matrices() {
    let content = page("content: '0.5 0 0 0.5 0 0 cm BT /F1 2 Tf 9 0 0 9 200 900 Tm (abc) Tj ET'");
    assert_eq!(content.sizes, [(90, 3)]);
}

#[test]
fn colour_is_restored_with_the_graphics_state() {
    let content = page("content: 'q 0 0 1 rg BT /F1 9 Tf (ab) Tj ET Q BT /F1 9 Tf (c) Tj 0 1 1 0 k (d) Tj ET'");
    assert_eq!(content.colours, [(0x0000ff, 2), (0, 1), (0xff0000, 1)]);
}

#[test]
fn a_rotated_page_is_measured_as_displayed() {
    let pdf = facts("page: /Rotate 90");
    assert_eq!((pdf.pages[0].width, pdf.pages[0].height, pdf.pages[0].rotation), (842.0, 595.0, 90));
    assert_eq!(page("page: /Rotate 90, says: abc").directions, [0, 0, 0, 3]);
    let turned_back = page("page: /Rotate 90, content: 'BT /F1 9 Tf 0 1 -1 0 99 99 Tm (abc) Tj ET'");
    assert_eq!(turned_back.directions, [3, 0, 0, 0]);
}

#[test]
fn a_line_is_placed_from_the_top_left_corner() {
    let content = page(
        "content: 'BT /F2 10 Tf 30 742 Td (aaaa) Tj ET',
         fonts: { F2: '<< /Subtype /Type1 /BaseFont /Even /FirstChar 97 /LastChar 97 /Widths [600] >>' }",
    );
    let [line] = content.lines[..] else { panic!("{:?}", content.lines) };
    assert_eq!((line.left.round(), line.right.round()), (30.0, 54.0));
    assert!((90.0..95.0).contains(&line.top) && (100.0..104.0).contains(&line.bottom), "{line:?}");
}

#[test]
fn an_image_has_the_lower_of_its_resolutions() {
    let content = page(
        "size: [144, 144], content: '144 0 0 72 0 0 cm /Im Do', resources: '/XObject << /Im @image >>',
         streams: { image: { dict: '/Subtype /Image /Width 300 /Height 300 /BitsPerComponent 8 /Filter /DCTDecode' } }",
    );
    let image = &content.images[0];
    assert_eq!((image.dpi.round(), image.compression, image.coverage), (150.0, "jpeg", 0.5));
}

#[test]
fn a_form_has_its_own_matrix_and_fonts() {
    let keys = "content: /Fm Do, resources: '/XObject << /Fm @form >>',
        streams: { form: { data: 'BT /F9 12 Tf 200 200 Td (ab) Tj ET',
            dict: '/Subtype /Form /BBox [0 0 595 842] /Matrix [0.5 0 0 0.5 0 0]
                   /Resources << /Font << /F9 << /Subtype /Type1 /BaseFont /Courier >> >> >>' } }";
    assert_eq!(page(keys).sizes, [(60, 2)]);
    assert!(facts(keys).fonts.iter().any(|font| font.name == "Courier"));
}

#[test]
fn a_font_name_in_shift_jis_is_decoded() {
    let pdf = facts("fonts: { F1: '<< /Subtype /TrueType /BaseFont /#82l#82r#96#BE#92#A9 >>' }");
    assert_eq!(pdf.fonts[0].name, "ＭＳ明朝");
}

#[test]
fn japanese_text_is_read() {
    assert_eq!(first_text(&facts("says: 臨床概括評価")), "臨床概括評価");
}
