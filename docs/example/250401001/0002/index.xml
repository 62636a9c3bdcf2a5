<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ectd:ectd SYSTEM "util/dtd/ich-ectd-3-2.dtd">
<?xml-stylesheet type="text/xsl" href="util/style/ectd-2-0.xsl"?>
<ectd:ectd xmlns:ectd="http://www.ich.org/ectd" xmlns:xlink="http://www.w3c.org/1999/xlink" dtd-version="3.2">
<m1-administrative-information-and-prescribing-information>
<leaf ID="m1-0002" operation="replace" modified-file="../0001/index.xml#m1-0001" checksum-type="md5" checksum="a2500310da84a97257d47bfa303cb0a5" xlink:href="m1/jp/jp-regional-index.xml"><title>Module 1</title></leaf>
</m1-administrative-information-and-prescribing-information>
<m2-common-technical-document-summaries>
<m2-5-clinical-overview>
<leaf ID="overview-2" operation="replace" modified-file="../0000/index.xml#overview" checksum-type="md5" checksum="ca0c053ca0f031cf5531ecdcc50c47a2" xlink:href="../0001/m2/25-clin-over/clinical-overview.pdf"><title>Revised Clinical Overview</title></leaf>
</m2-5-clinical-overview>
</m2-common-technical-document-summaries>
<m3-quality>
<m3-2-body-of-data>
<m3-2-s-drug-substance substance="fixturanib" manufacturer="north">
<m3-2-s-1-general-information>
<m3-2-s-1-1-nomenclature>
<leaf ID="nomenclature" operation="new" checksum-type="md5" checksum="7f197a7802757806279618b7b3f42e2c" xlink:href="../0000/m3/32-body-data/32s-drug-sub/fixturanib-north/32s1-gen-info/nomenclature.pdf"><title>Nomenclature</title></leaf>
<leaf ID="addendum" operation="append" modified-file="../0000/index.xml#nomenclature" checksum-type="md5" checksum="c56b467335fcf548cf83ed1dfe16e3b3" xlink:href="../0001/m3/32-body-data/32s-drug-sub/fixturanib-north/32s1-gen-info/nomenclature-addendum.pdf"><title>Nomenclature Addendum</title></leaf>
</m3-2-s-1-1-nomenclature>
</m3-2-s-1-general-information>
</m3-2-s-drug-substance>
<m3-2-p-drug-product product-name="fixtura" dosageform="tablet" manufacturer="south">
<m3-2-p-1-description-and-composition-of-the-drug-product>
<leaf ID="composition" operation="new" checksum-type="md5" checksum="e66a4db91362b23e69d8b586d02e0095" xlink:href="../0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf"><title>Description and Composition</title></leaf>
</m3-2-p-1-description-and-composition-of-the-drug-product>
</m3-2-p-drug-product>
</m3-2-body-of-data>
</m3-quality>
<m4-nonclinical-study-reports>
<m4-2-study-reports>
<m4-2-3-toxicology>
<m4-2-3-2-repeat-dose-toxicity>
<leaf ID="tox" operation="new" checksum-type="md5" checksum="6e56d72294a80e9dd31cd8b1c1fa0e4c" xlink:href="../0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf"><title>Toxicity Study 01</title></leaf>
</m4-2-3-2-repeat-dose-toxicity>
</m4-2-3-toxicology>
</m4-2-study-reports>
</m4-nonclinical-study-reports>
<m5-clinical-study-reports>
<m5-3-clinical-study-reports>
<m5-3-5-reports-of-efficacy-and-safety-studies indication="asthma">
<m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>
<leaf ID="study" operation="new" checksum-type="md5" checksum="59a8705ec91643d144971ac317e82859" xlink:href="../0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Clinical Study 101</title></leaf>
</m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>
</m5-3-5-reports-of-efficacy-and-safety-studies>
</m5-3-clinical-study-reports>
<m5-4-literature-references>
<leaf ID="ref-2-delete" operation="delete" modified-file="../0000/index.xml#ref-2" checksum-type="" checksum=""><title>Withdrawn Reference 2</title></leaf>
</m5-4-literature-references>
</m5-clinical-study-reports>
</ectd:ectd>
