# The file formats that FDA is known to accept, by module. Its own list was not available.
"1": [pdf, doc, docx, bmp, gif, png, jpg, jpeg, au, avi, flv, fla, f4v, mpg, mpeg, mp2, mp3, mp4, swf, wav, wma, wmv, css,
  dtd, htm, html, xml, xsl]
"2": [pdf, gif, png, jpg, jpeg, doc, docx]
"3": [pdf, txt, xls, xlsx, gif, png, jpg, jpeg, svg, xpt, sas, r, xml, sdf]
"4": [pdf, txt, xls, xlsx, gif, png, jpg, jpeg, css, xml, xsl, svg, xpt, sas, r, zip]
"5": [pdf, txt, xls, xlsx, gif, png, jpg, jpeg, css, xml, xsl, csv, svg, xpt, cmp, wks, lbr, lua, sas, r, ctl, zip]
