# What the MHLW notice changes about links and bookmarks.
rules:
  pdf/bookmark-depth: off # see jp/bookmark-levels
