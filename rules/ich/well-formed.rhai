//! ---
//! title: { en: "A backbone is well-formed XML", ja: "XMLインスタンスが整形式である" }
//! each: backbone
//! where: { well_formed: false }
//! severity: error
//! message:
//!   en: "the file is not well-formed XML: {found}"
//!   ja: "ファイルが整形式のXMLではありません: {found}"
//! help:
//!   en: Correct the XML, or export the backbone again. Nothing else in it can be checked until then.
//!   ja: XMLを修正するか、XMLインスタンスを出力し直してください。修正するまで、このファイルの他の項目は検証できません。
//! variants:
//!   empty:
//!     message: { en: "the file holds no XML elements", ja: "ファイルにXMLの要素がありません" }
//!   not-xml:
//!     message: { en: 'the file is not XML: it starts with "{found}"', ja: "ファイルがXMLではありません。先頭は「{found}」です" }
//!   mismatched-tag:
//!     message: { en: "the end tag </{found}> stands where </{expected}> is due", ja: "終了タグ </{expected}> があるべき位置に </{found}> があります" }
//!     help: { en: "Close <{expected}> first, or correct the spelling of one of the two tags.", ja: "先に <{expected}> を閉じるか、タグの綴りを修正してください。" }
//!   unclosed:
//!     message: { en: "the file ends before <{expected}> is closed", ja: "<{expected}> が閉じられないままファイルが終わっています" }
//!     help: { en: "The file may have been cut short. Copy or export it again, or add the missing end tags.", ja: "ファイルが途中で切れている可能性があります。コピー又は出力をやり直すか、終了タグを補ってください。" }
//!   cut-short:
//!     message: { en: "the file ends in the middle of a tag or comment", ja: "タグ又はコメントの途中でファイルが終わっています" }
//!   bare-ampersand:
//!     message: { en: 'an & stands by itself in "{found}"', ja: "「{found}」で & がそのまま使われています" }
//!     help: { en: "Write &amp; for each & in a title or attribute.", ja: "タイトルや属性値の & は &amp; と記述してください。" }
//!   bare-less-than:
//!     message: { en: 'a < starts no tag in "{found}"', ja: "「{found}」の < がタグの開始になっていません" }
//!     help: { en: "Write &lt; for each < in a title or attribute, and check that no closing quote is missing before it.", ja: "タイトルや属性値の < は &lt; と記述してください。直前の引用符の閉じ忘れも確認してください。" }
//!   unknown-entity:
//!     message: { en: "XML does not know the entity &{found};", ja: "実体参照 &{found}; はXMLでは定義されていません" }
//!     help: { en: "Write the character itself. XML knows only &amp;, &lt;, &gt;, &quot; and &apos;.", ja: "文字をそのまま記述してください。XMLで使えるのは &amp;、&lt;、&gt;、&quot;、&apos; だけです。" }
//!   duplicate-attribute:
//!     message: { en: "the attribute {found} is written twice in one tag", ja: "一つのタグに属性 {found} が二回記述されています" }
//!     help: { en: "Keep only the right one.", ja: "正しいものを一つだけ残してください。" }
//!   bad-character:
//!     message: { en: "the character {found} is not allowed in XML", ja: "文字 {found} はXMLでは使用できません" }
//!     help: { en: "Delete it. Such invisible characters often come with text pasted from a word processor.", ja: "この文字を削除してください。ワープロから貼り付けた文字列には、目に見えない制御文字が混入することがあります。" }
//!   bad-markup:
//!     message: { en: 'a tag or declaration is miswritten at "{found}"', ja: "「{found}」の位置でタグ又は宣言の書式が誤っています" }
//!   missing-mark:
//!     message: { en: 'a tag or declaration lacks {expected} before "{found}"', ja: "タグ又は宣言で、「{found}」の前に {expected} がありません" }
//!   bad-comment:
//!     message: { en: "a comment has two hyphens in a row", ja: "コメントの中に連続したハイフンがあります" }
//!     help: { en: "Remove -- from the text of the comment.", ja: "コメントの本文から -- を取り除いてください。" }
//!   misplaced-declaration:
//!     message: { en: "something comes before the XML declaration", ja: "XML宣言の前に別の内容があります" }
//!     help: { en: "Make <?xml the very start of the file, with no blank line or space before it.", ja: "空行や空白を入れず、ファイルの先頭を <?xml にしてください。" }
//!   outside-root:
//!     message: { en: '"{found}" stands outside the root element', ja: "「{found}」がルート要素の外にあります" }
//!     help: { en: "Remove it, or move it inside the root element.", ja: "削除するか、ルート要素の中に移動してください。" }
//!   unknown-encoding:
//!     message: { en: 'the XML declaration names the unknown encoding "{found}"', ja: "XML宣言の文字コード「{found}」は不明です" }
//!     help: { en: 'Save the file as UTF-8, and write encoding="UTF-8".', ja: 'ファイルを UTF-8 で保存し、encoding="UTF-8" と記述してください。' }
//!   too-deep:
//!     message: { en: "elements are nested too deeply to be read (limit {found})", ja: "要素の入れ子が深すぎるため読み込めません（上限 {found}）" }
//!     help: &limit { en: "Export the backbone again. If it is sound, raise the limit with --limit.", ja: "XMLインスタンスを出力し直してください。正常なファイルであれば、--limit で上限を引き上げてください。" }
//!   too-large:
//!     message: { en: "the file or a part of it is too large to be read as XML (limit {found})", ja: "ファイル又はその一部が大きすぎるためXMLとして読み込めません（上限 {found}）" }
//!     help: *limit
//!   entity-expansion:
//!     message: { en: "entities expand beyond reason (limit {found})", ja: "実体の展開後の大きさが過大です（上限 {found}）" }
//!     help: &entities { en: "Remove the entity declarations from the DOCTYPE, and write their text in place.", ja: "DOCTYPE の実体宣言を削除し、その内容を直接記述してください。" }
//!   entity-loop:
//!     message: { en: "entities refer to themselves, or expand beyond reason", ja: "実体が自身を参照しているか、展開後の大きさが過大です" }
//!     help: *entities
//! when:
//!   - { where: { kind: stf }, sources: [qa36-9] }
//!   - { where: { kind: index }, sources: [qa36-3] }
//!   - { where: { kind: regional }, sources: [qa36-10, qa36-7] }
//!   - { where: { kind: message }, sources: [eCTD4-001] }
//! ---
//! An agency's system cannot load a backbone that is not XML. Reading stops at the first syntax error,
//! so another may show once this one is corrected.

if backbone.file.error != () { return; }
let error = backbone.syntax_error;
let values = #{ found: error.found, expected: error.expected };
switch error.kind {
    "other" => report(error.at, values),
    "unclosed" if error.expected == "" => report(error.at, "cut-short", values),
    "bad-markup" if error.expected != "" => report(error.at, "missing-mark", values),
    _ => report(error.at, error.kind, values),
}
