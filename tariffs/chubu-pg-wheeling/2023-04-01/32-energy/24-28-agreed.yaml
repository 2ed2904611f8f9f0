article: {clause: 32(24), ja: 協議による電力量と仕訳, en: Agreed and sorted energy}

no_calculation:
  - clause: 32(24)
    ja: 定額制の電力量は協議による。その基準は別表8で算定する
    en: Flat-rate energy is agreed; Appended Table 8 computes the standard
  - clause: 32(25)
    ja: 計量器がない場合は協議による。その基準は別表8で算定する
    en: Energy with no meter is agreed; Appended Table 8 computes the standard
  - clause: 32(26)
    ja: 検針しなかった場合は協議による。その基準は別表8で算定する
    en: Energy with no reading is agreed; Appended Table 8 computes the standard
  - clause: 32(27)
    ja: 複数の計量器の値は、合計してから計量値として入力する
    en: Several meters are added up before they are entered
  - clause: 32(28)
    ja: 仕訳後の値や、故障時に別表8を基準に協定した値を、計量値として入力する
    en: Sorted energy, and energy agreed under Appended Table 8 after a fault, are entered as metered
