use super::*;

fn slice(document: &Document, span: Span) -> &str {
    &document.text.as_str()[span.start as usize..span.end as usize]
}

fn root_text(document: &Document) -> &str {
    &document.tree.as_ref().unwrap()[ElementId(0)].text
}

#[test]
fn positions_count_characters_and_every_line_end() {
    let text = Text::new(format!("a\r\nb\rc\n{}x", "é".repeat(2000)));
    assert_eq!([3, 5, 4007].map(|offset| text.position(offset)), [(2, 1), (3, 1), (4, 2001)]);
    assert_eq!(text.line_span(1), Some(Span { start: 0, end: 1 }));
    assert_eq!((text.line_span(0), text.line_span(5)), (None, None));
}

#[test]
fn the_prolog_is_read_in_any_order() {
    let (declaration, doctype) = (r#"<?xml version="1.0" standalone="no" ?>"#, "<!DOCTYPE a SYSTEM 'u/a.dtd'>");
    let style = "<?xml-stylesheet type='text/xsl' href='s.xsl'?>";
    for prolog in [[declaration, style, doctype], [declaration, doctype, style], [style, "\n", doctype]] {
        let document = Document::parse((prolog.concat() + "<a/>").as_bytes());
        assert!(document.tree.is_ok(), "{prolog:?}");
        let found = document.prolog.doctype.as_ref().unwrap();
        assert_eq!((found.system_id.as_deref(), slice(&document, found.span)), (Some("u/a.dtd"), doctype));
        assert_eq!(document.prolog.stylesheets[0].href, "s.xsl");
    }
}

#[test]
fn names_and_spans_are_as_written_whatever_is_declared() {
    let source =
        r#"<!DOCTYPE e:a [<!ENTITY t "x>y">]><e:a xmlns="n"><b xmlns:k='u' x:h = 'c:d'>&t; &amp; </b><c/></e:a>"#;
    let document = Document::parse(source.as_bytes());
    let tree = document.tree.as_ref().unwrap();
    let child = &tree[tree.child(tree.root(), "b").unwrap()];
    assert_eq!((slice(&document, tree[tree.root()].span), tree[tree.root()].value("xmlns")), ("<e:a", Some("n")));
    assert_eq!(slice(&document, child.attribute("x:h").unwrap().span), "x:h = 'c:d'");
    assert_eq!((child.value("x:h"), child.value("xmlns:k"), &*child.text), (Some("c:d"), Some("u"), "x>y & "));
    assert_eq!((tree.descendants(tree.root()).count(), tree.descendants(ElementId(1)).count()), (2, 0));
}

#[test]
fn encodings_are_honoured_or_guessed() {
    for (declared, actual, text, mismatch) in [
        ("UTF-8", "UTF-8", "申請書", false),
        ("Shift_JIS", "Shift_JIS", "申請書", false),
        ("iso-8859-1", "ISO-8859-1", "Société", false),
        ("UTF-8", "Shift_JIS", "申請書", true),
        ("UTF-8", "EUC-JP", "申請書", true),
        ("UTF-8", "windows-1252", "Préface", true),
        ("Shift_JIS", "UTF-8", "申請書", true),
        ("UTF-16", "UTF-8", "plain", true),
    ] {
        let source = format!("<?xml version='1.0' encoding='{declared}'?><a>{text}</a>");
        let document = Document::parse(&encoding_rs::Encoding::for_label(actual.as_bytes()).unwrap().encode(&source).0);
        assert_eq!(
            (document.encoding.actual, document.encoding.mismatch, root_text(&document)),
            (actual, mismatch, text)
        );
        assert_eq!(slice(&document, document.encoding.span), format!("encoding='{declared}'"));
    }
}

#[test]
fn unicode_is_recognised_with_or_without_a_bom() {
    for bom in ["", "\u{FEFF}"] {
        let source = format!("{bom}<?xml version='1.0' encoding='UTF-16'?><a>書</a>");
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = source.encode_utf16().flat_map(order).collect();
            let document = Document::parse(&bytes);
            assert_eq!(
                (root_text(&document), document.encoding.mismatch, document.encoding.bom),
                ("書", false, !bom.is_empty())
            );
            assert_eq!(decode_text(&bytes), source[bom.len()..]);
        }
    }
    assert_eq!(root_text(&Document::parse("\u{FEFF}<a>é</a>".as_bytes())), "é");
}

#[test]
fn syntax_errors_name_their_cause() {
    let deep = "<a>".repeat(100_000);
    let bomb = format!("<!DOCTYPE a [<!ENTITY e '{}'>]><a>{}</a>", "x".repeat(100_000), "&e;".repeat(1000));
    for (source, kind, expected) in [
        (" ", "empty", ""),
        ("%PDF-1.4", "not-xml", ""),
        ("<a><x:b></x_b></a>", "mismatched-tag", "x:b"),
        ("<a><b>text", "unclosed", "b"),
        ("<a><b c='d", "unclosed", "a"),
        ("<a>R&D</a>", "bare-ampersand", ""),
        ("<a b='R & D'/>", "bare-ampersand", ""),
        ("<a>1 < 2</a>", "bare-less-than", ""),
        ("<a b=\"c><d/></a>", "bare-less-than", ""),
        ("<a>&nbsp;</a>", "unknown-entity", ""),
        ("<a x:b='' x:b=''/>", "duplicate-attribute", ""),
        ("<a>\u{B}</a>", "bad-character", ""),
        ("<a b=c/>", "bad-markup", "\""),
        ("<a><!-- -- --></a>", "bad-comment", ""),
        ("\n<?xml version='1.0'?><a/>", "misplaced-declaration", ""),
        ("<a/><b/>", "outside-root", ""),
        ("<?xml version='1.0' encoding='Klingon'?><a/>", "unknown-encoding", ""),
        ("<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", "entity-loop", ""),
        (&bomb, "entity-expansion", ""),
        (&deep, "too-deep", ""),
    ] {
        let error = Document::parse(source.as_bytes()).tree.unwrap_err();
        assert_eq!((error.kind.name(), &*error.expected), (kind, expected), "{}", excerpt(source));
    }
}

#[test]
fn no_damage_causes_a_panic() {
    let source =
        "\u{FEFF}\u{FEFF}<?xml version='1.0'?><!DOCTYPE é [<!ENTITY e 'é'>]><é x:b=\"&e;\"><!--é--><![CDATA[é]]></é>"
            .as_bytes();
    for start in [0, 3] {
        for at in start..source.len() {
            Document::parse(&source[start..at]);
            for insert in ["", "<", ">", "'", "&", "\0"] {
                Document::parse(&[&source[start..at], insert.as_bytes(), &source[at + 1..]].concat());
            }
        }
    }
}

#[test]
fn a_parameter_entity_may_be_used_in_the_doctype() {
    let document =
        Document::parse(b"<!DOCTYPE a [<!-- it's --><!ENTITY % m SYSTEM 'a.mod'>%m;<!ENTITY e '%m;'>]><a>b</a>");
    assert_eq!(root_text(&document), "b");
}
