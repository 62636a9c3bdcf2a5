# The fonts that a reviewer's computer has, each in regular, bold and italic.
- Times New Roman
- Arial
- Courier New
# The base fonts of PDF.
- Times
- Helvetica
- Courier
- Symbol
- Zapf Dingbats
# Acrobat gives these to the recognised text behind a scan, which is never painted.
- HiddenHorzOCR
- HiddenVertOCR
