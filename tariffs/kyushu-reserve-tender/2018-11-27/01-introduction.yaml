article: {clause: 1, ja: はじめに, en: Introduction}

no_calculation:
  - {clause: 1, ja: 公募の目的, en: The purpose of the tender}
