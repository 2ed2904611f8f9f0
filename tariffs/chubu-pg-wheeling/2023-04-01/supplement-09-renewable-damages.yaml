article: {clause: 附則9, ja: 損害賠償の免責についての特別措置, en: Damages for renewable plants}

no_calculation:
  - clause: 附則9
    ja: 補償の限度は別の省令にある
    en: The limit is in another regulation
