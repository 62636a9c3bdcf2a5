# Why a rule could not see some of the nodes that it judges.
no-index:
  en: the sequence has no index.xml
  ja: この提出には index.xml がありません
malformed-backbone:
  en: the backbone cannot be read as XML, so its contents are unknown
  ja: XMLインスタンスを読み込めないため、内容を確認できません
unreadable-folder:
  en: the folder cannot be listed, so its files are unknown
  ja: フォルダの一覧を取得できないため、ファイルを確認できません
