# The XLink attributes that Japan's schema imports.
namespace: http://www.w3.org/1999/xlink
prefix: xlink
values:
  link-type: [simple]
global_attributes: { type: optional link-type, href: optional anyURI }
