<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="../../util/style/jp-regional-1-0.xsl"?>
<universal xmlns="universal" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="universal ../../util/dtd/jp-regional-1-0.xsd" lang="ja" schema-version="1.0">
<document-identifier><title>申請書等行政情報及び添付文書に関する情報</title><doc-id>250401001-0000</doc-id></document-identifier>
<document>
<content-block param="admin"><block-title>管理情報</block-title>
<doc-content param="01"><title>eCTD受付番号</title><property name="submission-number" info-type="jp-regional-m1-admin">250401001</property></doc-content>
<content-block param="02"><block-title>販売名</block-title><doc-content><property name="brand-name" info-type="jp-regional-m1-admin">フィクスチュラ錠</property></doc-content></content-block>
<content-block param="03"><block-title>一般名</block-title><doc-content><property name="generic-name" info-type="jp-regional-m1-admin">フィクスチュラニブ</property></doc-content></content-block>
<content-block param="04"><block-title>申請者名</block-title><doc-content><property name="applicant" info-type="jp-regional-m1-admin">見本製薬株式会社</property></doc-content></content-block>
<content-block param="05"><block-title>申請日</block-title><doc-content><property name="submission-date" info-type="jp-regional-m1-admin">2025-04-01</property></doc-content></content-block>
<content-block param="06"><block-title>申請区分</block-title><doc-content><property name="submission-type" info-type="jp-regional-m1-admin">1-(1) : 新有効成分含有医薬品</property></doc-content></content-block>
</content-block>
<content-block param="m1"><block-title>申請書等行政情報及び添付文書に関する情報</block-title>
<content-block param="m1-01"><block-title>第1部(モジュール1)を含む申請資料の目次</block-title>
<doc-content xlink:href="../../../0000/m1/jp/m1-01-01.pdf"><title>目次</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">4b7582a0666a4124159dceb685c7e412</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>
</content-block>
<content-block param="m1-02"><block-title>承認申請書(写)</block-title>
<doc-content xlink:href="../../../0000/m1/jp/m1-02-01.pdf"><title>承認申請書</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">fda6c916064de37b0b35d0f6fe3cca28</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>
</content-block>
<content-block param="m1-03"><block-title>証明書類</block-title></content-block>
<content-block param="m1-04"><block-title>特許状況</block-title></content-block>
<content-block param="m1-05"><block-title>起原又は発見の経緯及び開発の経緯</block-title></content-block>
<content-block param="m1-06"><block-title>外国における使用状況等に関する資料</block-title></content-block>
<content-block param="m1-07"><block-title>同種同効品一覧表</block-title></content-block>
<content-block param="m1-08"><block-title>添付文書(案)</block-title></content-block>
<content-block param="m1-09"><block-title>一般的名称に係る文書</block-title></content-block>
<content-block param="m1-10"><block-title>毒薬・劇薬等の指定審査資料のまとめ</block-title></content-block>
<content-block param="m1-11"><block-title>製造販売後調査等基本計画書(案)</block-title></content-block>
<content-block param="m1-12"><block-title>添付資料一覧</block-title>
<doc-content xlink:href="../../../0000/m1/jp/m1-12-01.pdf"><title>添付資料一覧 PDF</title><property name="sequencenumber" info-type="jp-regional-m1-toc">01</property><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">12933e76feb832145f99a7de0ee98eee</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>
<doc-content xlink:href="../../../0000/m1/jp/m1-12-02.xlsx"><title>添付資料一覧 Excel</title><property name="sequencenumber" info-type="jp-regional-m1-toc">02</property><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">640c6d198153c5e63fe32ce8def24db7</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>
</content-block>
<content-block param="m1-13"><block-title>その他</block-title>
<content-block param="m1-13-01"><block-title>既承認医薬品に係る資料</block-title></content-block>
<content-block param="m1-13-02"><block-title>治験相談記録(写)</block-title></content-block>
<content-block param="m1-13-03"><block-title>照会事項(写)及び照会事項に対する回答(写)</block-title></content-block>
<content-block param="m1-13-04"><block-title>その他の資料</block-title>
<content-block param="m1-13-04-01"><block-title>機構への提出資料(写)</block-title></content-block>
<content-block param="m1-13-04-02"><block-title>厚生労働省への提出資料(写)</block-title></content-block>
</content-block>
<content-block param="m1-13-05"><block-title>eCTDの形式に関する留意事項等</block-title></content-block>
</content-block>
</content-block>
</document>
</universal>
