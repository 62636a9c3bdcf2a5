# What the Submission Formats ask of links and bookmarks.
rules:
  pdf/link-relative: { sources: [formats-2.13] }
  pdf/inherit-zoom: { sources: [formats-2.13] }
  pdf/bookmark-depth: { sources: [formats-2.13] }
  pdf/bookmarks: { params: { from_pages: 5, exempt: ["3.3", "4.3", "5.4"] }, sources: [formats-2.13] }
