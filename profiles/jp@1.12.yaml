name: jp
edition: "1.12"
title: Japan (MHLW notice of 2008), with ICH Q&A 1.12
extends: [ich@1.12, ./parts/jp-notice.yaml]
