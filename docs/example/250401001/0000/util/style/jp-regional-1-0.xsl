<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:template match="/"><html><body>Stand-in for the stylesheet of jp-1.0</body></html></xsl:template>
</xsl:stylesheet>
