//! ---
//! title:
//!   en: Each document of a study has one known tag
//!   ja: 試験の各文書に既知の file-tag が1つある
//! each: stf
//! formats: [3.2.2]
//! severity: warning
//! params: { values: !data us/stf-values, needs_site: [case-report-forms, subject-profiles] }
//! group: [found]
//! message:
//!   en: the file-tag "{found}" is unknown; the nearest is "{nearest}"
//!   ja: file-tag "{found}" は不明です。最も近いのは "{nearest}" です
//! help:
//!   en: Use a name from ICH's valid-values.xml.
//!   ja: ICHの valid-values.xml にある名前を使用してください。
//! variants:
//!   unlike:
//!     message:
//!       en: the file-tag "{found}" is unknown
//!       ja: file-tag "{found}" は不明です
//!   info-type:
//!     message:
//!       en: the file-tag "{found}" needs info-type="{expected}"
//!       ja: file-tag "{found}" には info-type="{expected}" が必要です
//!     help:
//!       en: Correct the attribute.
//!       ja: 属性を修正してください。
//!   count:
//!     message:
//!       en: the document has {found} file-tags, where one is expected
//!       ja: 文書の file-tag が {found} 個ありますが、1個とします
//!     help:
//!       en: Give it exactly one.
//!       ja: 1個にしてください。
//!   site:
//!     message:
//!       en: a document tagged {found} has no site-identifier
//!       ja: "{found} の文書に site-identifier がありません"
//!     help:
//!       en: Add <property name="site-identifier" info-type="us"> with the site.
//!       ja: <property name="site-identifier" info-type="us"> で実施施設を記述してください。
//!   property:
//!     message:
//!       en: the property "{found}" is unknown; there is only site-identifier, with info-type="us"
//!       ja: property "{found}" は不明です。使用できるのは site-identifier（info-type="us"）だけです
//!     help:
//!       en: Correct or remove it.
//!       ja: 修正するか削除してください。
//!   title:
//!     message:
//!       en: the title differs from that of the leaf, "{expected}"
//!       ja: タイトルがリーフのタイトル「{expected}」と異なります
//!     help:
//!       en: Use the same title, or none.
//!       ja: 同じタイトルにするか、省略してください。
//! when:
//!   - { variant: [message, unlike, info-type, property], sources: [us-S4] }
//!   - { variant: count, sources: [us-S6] }
//!   - { variant: site, sources: [us-S7] }
//!   - { variant: title, severity: info, sources: [us-leaf] }
//! ---
//! FDA's viewer arranges a study by these tags, and its checks of study data rely on them.

let lists = params.values.tags;
for document in stf.documents {
    let element = document.element;
    let tags = element.select("file-tag");
    if tags.len() != 1 { report(element, "count", #{ found: tags.len() }); }
    let properties = element.descendants("property");
    for tag in tags {
        let found = tag.attribute("name") ?? "";
        let realm = ();
        for name in lists.keys() { if found in lists[name] { realm = name; } }
        if realm == () {
            let nearest = found.closest(lists.values().reduce(|all, list| all + list, []));
            report(tag.at("name"), if nearest == () { "unlike" } else { "message" }, #{ found: found, nearest: nearest });
        } else if (tag.attribute("info-type") ?? realm) != realm {
            report(tag.at("info-type"), "info-type", #{ found: found, expected: realm });
        }
        if found in params.needs_site && properties.all(|property| property.text == "") { report(element, "site", #{ found: found }); }
    }
    for property in properties {
        if property.attribute("name") != "site-identifier" || property.attribute("info-type") != "us" { report(property, "property", #{ found: property.attribute("name") }); }
    }
    let title = element.first("title");
    let expected = document.leaf?.title?.trimmed();
    if title != () && expected != () && title.text != expected { report(title, "title", #{ expected: expected }); }
}
