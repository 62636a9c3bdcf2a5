# `jp`, with the checksums of the example's stand-ins for the agencies' DTD, schemas and stylesheets.
# A real submission needs no such file: use `--profile jp`.
name: jp-example
extends: jp
rules:
  ich/util-dtd:
    params:
      published:
        ich:
          '3.2':
            dtd:
              ich-ectd-3-2.dtd:
              - 1946d528190257ee8d594c118a7edcd6
            style:
              ectd-2-0.xsl:
              - e40d8454793c35778bf1a021a4e6dfe7
        eu:
          '1.4':
            dtd:
              eu-regional.dtd:
              - 683aedc54da2846cc796d266c9bc3011
              eu-envelope.mod:
              - 1802b3315742ab09f6d40c68380b6f43
              eu-leaf.mod:
              - df3ada7122f5dbc3fbead6c275afb53b
            style:
              eu-regional.xsl:
              - 30a4a5adb4d90dc0b282991d5a8e23dd
          '2.0':
            dtd:
              eu-regional.dtd:
              - c09bf95f16162dd2bc3dccf09fa7018c
              eu-envelope.mod:
              - 1a1b0ff9d477056edeeb4041cc6030db
              - 1a1b0ff9d477056edeeb4041cc6030db
              eu-leaf.mod:
              - df3ada7122f5dbc3fbead6c275afb53b
            style:
              eu-regional.xsl:
              - 66996ad4d7ab5a48c3ced5cabb4c2b5b
              - 66996ad4d7ab5a48c3ced5cabb4c2b5b
          3.0.1:
            dtd:
              eu-regional.dtd:
              - eb5aa094309bd3066942570c0472e15e
              eu-envelope.mod:
              - f8ed7de4132149a9e93d40e5c6ee1c02
              eu-leaf.mod:
              - df3ada7122f5dbc3fbead6c275afb53b
            style:
              eu-regional.xsl:
              - 087870f60f9c1f123f06328aef4ef1f7
          '3.1':
            dtd:
              eu-regional.dtd:
              - 7ecf6f9468d43180342597b82ac65406
              eu-envelope.mod:
              - 3d7900bc0f1b43138b609790bb9c01b7
              eu-leaf.mod:
              - df3ada7122f5dbc3fbead6c275afb53b
            style:
              eu-regional.xsl:
              - 7ef270cbf1628d1902bdaf31625f87c5
        jp:
          '1.0':
            dtd:
              jp-regional-1-0.xsd:
              - f4b9226d555c1eb4200dba054232b6a7
              - 12f0acbbe41fea2148ff6efe99c5f5c5
              xlink.xsd:
              - 12f0acbbe41fea2148ff6efe99c5f5c5
              - f4b9226d555c1eb4200dba054232b6a7
            style:
              jp-regional-1-0.xsl:
              - 29299e296a921afe405ecd2dadd5aa53
        us:
          '3.3':
            dtd: {}
            style: {}
        stf:
          '2.2':
            dtd:
              ich-stf-v2-2.dtd:
              - 79ee80946fd93d703bcb5c0812f4e510
