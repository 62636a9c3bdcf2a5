# What the notice changes in the rules on fonts, pages and images.
rules:
  pdf/font-embedding:
    params:
      regional: [MS Gothic, MS ゴシック, MS Mincho, MS 明朝, GothicBBB-Medium, 中ゴシック, 中ゴシックBBB, 中ゴシック体, Ryumin-Light, 細明朝, 細明朝体, リュウミンL-KL]
    sources: [jp-4.2.1]
  pdf/font-subset:
    when: [{ variant: whole, sources: [jp-4.2.1] }]
  pdf/font-size:
    # The size of body text is set for documents in Japanese only.
    params: { minimum: 8, body: 10.5, body_pattern: '[\p{Hiragana}\p{Katakana}\p{Han}]' }
    sources: [jp-4.2.2]
  pdf/scanned:
    params: { older_modules: [3, 4, 5], older_until: 2006-03 }
    sources: [jp-4.7.4]
  jp/cover-letter-text: on
