# Why a rule could not see some of the nodes that it judges.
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
sample:
  en: only {size} pages were read of each longer PDF ({count} in all); the parameter sample_pages sets that, and may be "all"
  ja: "{size} ページを超えるPDF（{count} 件）は、{size} ページだけを抜き取って確認しました。パラメータ sample_pages で変更できます（all で全ページ）"
