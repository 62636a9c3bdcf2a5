<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ectd:ectd SYSTEM "util/dtd/ich-ectd-3-2.dtd">
<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>
<ectd:ectd xmlns:ectd="http://www.ich.org/ectd" xmlns:xlink="http://www.w3c.org/1999/xlink" dtd-version="3.2">
<m1-administrative-information-and-prescribing-information>
<leaf ID="m1-0000" operation="new" checksum-type="md5" checksum="20c2de8ee1e9142d015ef3f9a59a268e" xlink:href="m1/jp/jp-regional-index.xml"><title>Module 1</title></leaf>
</m1-administrative-information-and-prescribing-information>
<m2-common-technical-document-summaries>
<m2-5-clinical-overview>
<leaf ID="overview" operation="new" checksum-type="md5" checksum="bf6d2c8d52c5988d83e5616220cac3ca" xlink:href="m2/25-clin-over/clinical-overview.pdf"><title>Clinical Overview</title></leaf>
</m2-5-clinical-overview>
</m2-common-technical-document-summaries>
<m3-quality>
<m3-2-body-of-data>
<m3-2-s-drug-substance substance="fixturanib" manufacturer="north">
<m3-2-s-1-general-information>
<m3-2-s-1-1-nomenclature>
<leaf ID="nomenclature" operation="new" checksum-type="md5" checksum="7f197a7802757806279618b7b3f42e2c" xlink:href="m3/32-body-data/32s-drug-sub/fixturanib-north/32s1-gen-info/nomenclature.pdf"><title>Nomenclature</title></leaf>
</m3-2-s-1-1-nomenclature>
</m3-2-s-1-general-information>
</m3-2-s-drug-substance>
<m3-2-p-drug-product product-name="fixtura" dosageform="tablet" manufacturer="south">
<m3-2-p-1-description-and-composition-of-the-drug-product>
<leaf ID="composition" operation="new" checksum-type="md5" checksum="e66a4db91362b23e69d8b586d02e0095" xlink:href="m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf"><title>Description and Composition</title></leaf>
</m3-2-p-1-description-and-composition-of-the-drug-product>
</m3-2-p-drug-product>
</m3-2-body-of-data>
</m3-quality>
<m4-nonclinical-study-reports>
<m4-2-study-reports>
<m4-2-3-toxicology>
<m4-2-3-2-repeat-dose-toxicity>
<leaf ID="tox" operation="new" checksum-type="md5" checksum="6e56d72294a80e9dd31cd8b1c1fa0e4c" xlink:href="m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf"><title>Toxicity Study 01</title></leaf>
</m4-2-3-2-repeat-dose-toxicity>
</m4-2-3-toxicology>
</m4-2-study-reports>
</m4-nonclinical-study-reports>
<m5-clinical-study-reports>
<m5-3-clinical-study-reports>
<m5-3-5-reports-of-efficacy-and-safety-studies indication="asthma">
<m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>
<leaf ID="study" operation="new" checksum-type="md5" checksum="59a8705ec91643d144971ac317e82859" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Clinical Study 101</title></leaf>
</m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>
</m5-3-5-reports-of-efficacy-and-safety-studies>
</m5-3-clinical-study-reports>
<m5-4-literature-references>
<leaf ID="ref-1" operation="new" checksum-type="md5" checksum="2a28f417e89e399de518f220fc82ebcf" xlink:href="m5/54-lit-ref/reference-1.pdf"><title>Reference 1</title></leaf>
<leaf ID="ref-2" operation="new" checksum-type="md5" checksum="0e7dc3ca3cd506e58955dee597be3240" xlink:href="m5/54-lit-ref/reference-2.pdf"><title>Reference 2</title></leaf>
</m5-4-literature-references>
</m5-clinical-study-reports>
</ectd:ectd>
