article: {clause: 38〜41, ja: 連帯責任と託送供給等の実施, en: Liability and carrying out supply}

no_calculation:
  - clause: 38
    ja: 連帯責任。誰が債務を負うかの定め
    en: Joint liability. Who is liable
  - clause: 39
    ja: 託送供給等の実施。計画を提出する義務
    en: Carrying out supply. The duty to submit plans
  - clause: 40
    ja: 受電および供給の中止。供給を中止する権限
    en: Interruption. A power to interrupt supply
  - clause: 41
    ja: 給電指令の実施等。指令する権限。金銭は42による
    en: Dispatch orders. A power to give orders; Article 42 settles the money
