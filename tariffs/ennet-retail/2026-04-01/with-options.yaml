# Options that can be billed but cannot simply be chosen, for `yakkan compare --vary`.

exceptions:
  - clause: "3"
    changes: voltage
    because:
      ja: 供給電圧が変わり、受電設備の変更が必要です
      en: The supply voltage changes, which takes other receiving equipment

  - clause: 3(10)
    changes: area
    because:
      ja: 供給エリアは需要場所の所在地で決まります
      en: The area is where the site stands
