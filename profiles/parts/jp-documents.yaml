# What Japan adds to the rules on whole PDFs.
rules:
  pdf/password: { sources: [jp-9.2] }
  pdf/security: { sources: [jp-9.2] }
  pdf/plug-ins:
    when: [{ variant: [message, form], sources: [jp-gateway] }]
  jp/jpeg-2000: on
