# What the engine itself says: why a rule could not see some nodes, and what is wrong with a waiver.
no-index:
  en: the sequence has no index.xml
  ja: この提出には index.xml がありません
no-regional:
  en: the sequence has no regional backbone
  ja: この提出には第1部のXMLインスタンスがありません
malformed-backbone:
  en: the backbone cannot be read as XML, so its contents are unknown
  ja: XMLインスタンスを読み込めないため、内容を確認できません
unreadable-folder:
  en: the folder cannot be listed, so its files are unknown
  ja: フォルダの一覧を取得できないため、ファイルを確認できません
locked-pdf:
  en: the PDF is locked, so its contents are unknown
  ja: PDFが保護されていて開けないため、内容を確認できません
unreadable-pdf:
  en: the PDF does not open, so its contents are unknown
  ja: PDFを開けないため、内容を確認できません
more-gaps:
  en: the contents of {count} further files or folders are unknown, as they are absent or cannot be read
  ja: ほかに {count} 件のファイル又はフォルダが、存在しないか読み込めないため、内容を確認できません
sample:
  en: only {size} pages were read of each longer PDF ({count} in all); the parameter sample_pages sets that, and may be "all"
  ja: "{size} ページを超えるPDF（{count} 件）は、{size} ページだけを抜き取って確認しました。パラメータ sample_pages で変更できます（all で全ページ）"
stale-waiver:
  en: the waiver of {rule} for {path} matches no finding
  ja: "{path} に対する {rule} の適用除外に該当する指摘がありません"
stale-waiver-help:
  en: Remove it from the profile, or correct its path.
  ja: プロファイルから削除するか、path を修正してください。
expired-waiver:
  en: the waiver of {rule} for {path} expired after {expires}, and no longer applies
  ja: "{path} に対する {rule} の適用除外は {expires} で期限が切れ、適用されていません"
expired-waiver-help:
  en: Have it approved again, or remove it.
  ja: 再度承認を得るか、削除してください。
no-message:
  en: the sequence has no submissionunit.xml
  ja: この提出には submissionunit.xml がありません
unknown-document:
  en: the document of this context of use is not in this application's sequences, so its title and file are unknown
  ja: この Context of Use の文書がこの申請の提出に含まれていないため、タイトルとファイルを確認できません
other-format:
  en: this profile has no rules for eCTD {format}; use the newest edition
  ja: このプロファイルには eCTD {format} のルールがありません。最新版を使用してください
