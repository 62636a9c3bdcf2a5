name: jp
edition: "1.18"
title: Japan (MHLW notice of 2008), with ICH Q&A 1.18
extends: [ich@1.18, ./parts/jp-notice.yaml]
