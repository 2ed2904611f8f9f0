article: {clause: 57, ja: 契約の消滅または変更にともなう料金および工事費の精算, en: Settlement on an early exit}

results:
  - early_exit_due
  - early_exit_surcharge
  - early_exit_works_charge
  - early_exit_settlement

readings:
  early_exit_on_new_part:
    clause: 57(1)
    used:
      ja: 1年後の応当日より前の消滅や減少について、新しく増えた分の料金だけを割り増す
      en: Before the first anniversary, the surcharge falls only on the newly added part that goes
    why:
      ja: 消滅の日は供給した日に入らない。(2)は前から使っている部分を精算から除く。料金は契約の大きさの比であん分する。
      en: The day of exit is not a day of supply, and (2) spares the older part. The charges are shared by contract size.
    other:
      ja: 減少のときは、増加前の大きさを下回る分も割り増す（1年以上利用した分は除く）
      en: A reduction is surcharged below the size before the rise too, apart from what was in use for a year

facts:
  generator_exit:
    clause: 57(1)ロ
    label: {ja: 発電量調整供給の場合, en: The exit is a generator's}
    type: yes_no
    default: false
    routine: true

  raised_on:
    clause: 57(1)
    label: {ja: 新たに設定し、または増加した日, en: The day the contract was made or raised}
    type: date

  exit_on:
    clause: 57(1)
    label: {ja: 消滅または減少の日, en: The day it ends or is reduced}
    type: date
    min: raised_on
    because: {ja: 設定または増加の日より前にはなりません, en: The exit cannot come before the day the contract was made or raised}

  size_raised_to:
    clause: 57(1)
    label: {ja: 設定または増加後の契約電力等, en: Contract size once made or raised}
    about:
      ja: 大きさは契約の単位（kW、A、kVA）の数値で書く。57(1)イ(ハ)の地点では受電設備の総容量による。
      en: Sizes are plain numbers in the contract's own unit. Under 57(1)イ(ハ) they are those of the equipment.
    type: number
    above: 0

  size_before:
    clause: 57(1)
    label: {ja: 増加前の契約電力等, en: Contract size before the rise}
    type: number
    default: 0
    min: 0

  size_after:
    clause: 57(1)
    label: {ja: 減少後の契約電力等, en: Contract size after the exit}
    type: number
    default: 0
    min: 0

  size_in_long_use:
    clause: 57(2)
    label: {ja: 1年以上利用されている契約電力等, en: Size in use for a year or more}
    type: number
    default: 0
    min: 0

  charges_since_raised:
    clause: 57(1)イ
    label: {ja: それまでの期間の料金, en: Charges since the rise}
    about:
      ja: 対象のサービスの料金。予備送電サービスは別のケースで計算する。
      en: For the service concerned. Run a reserve service as a case of its own.
    type: list of 円
    min: 0円

  contribution_paid:
    clause: 57(1)イ
    label: {ja: 既に申し受けた工事費負担金, en: Contribution already paid}
    unit: 円
    default: 0円
    min: 0円
    because: {ja: 差し引く金額も正の値で書きます, en: An amount that is taken off is also given as positive}

  facilities_kept:
    clause: 57(1)イ(イ)c
    label: {ja: 当社が供給設備を常置する, en: The grid keeps the facilities}
    type: yes_no
    default: false
    routine: true

  removal_cost:
    clause: 57(1)ロ
    label: {ja: 撤去する場合の諸工費, en: Cost of removal}
    unit: 円
    min: 0円

  removal_salvage:
    clause: 57(1)ロ
    label: {ja: 撤去後の資材の残存価額, en: Salvage value}
    unit: 円
    min: 0円
    because: {ja: 差し引く金額も正の値で書きます, en: An amount that is taken off is also given as positive}

  force_majeure:
    clause: 57(3)
    label: {ja: 非常変災等やむをえない理由による, en: Caused by a disaster or the like}
    type: yes_no
    default: false
    routine: true

rules:
  early_exit_settlement:
    clause: 57(1)
    label: {ja: 料金および工事費の精算額, en: Settlement on an early exit}
    value: early_exit_surcharge + early_exit_works_charge

  early_exit_due:
    clause: 57(1)
    label: {ja: 精算の要否, en: A settlement is due}
    cases:
      - when: force_majeure
        clause: 57(3)
        value: false
      - when: not generator_exit and exit_service_family != high_or_above and facilities_kept
        clause: 57(1)イ(イ)c
        value: false
      - reading: early_exit_on_new_part
        value: exit_on < raised_on + 1 year and exit_affected_size > 0

  exit_service_family:
    clause: 57(1)イ
    label: {ja: 精算上のサービスの区分, en: Family of the service}
    choices:
      low_lighting: {ja: 電灯, en: Lighting}
      low_power: {ja: 動力, en: Low-voltage power}
      high_or_above: {ja: 高圧または特別高圧, en: High or extra-high voltage}
    by: service
    cases:
      lighting_standard, lighting_time_of_use, lighting_energy_only:
        clause: 57(1)イ(イ)
        value: low_lighting
      lighting_flat:
        clause: 57(1)イ(イ)d
        value: low_lighting
      power_standard, power_time_of_use, power_energy_only:
        clause: 57(1)イ(イ)
        value: low_power
      high_standard, high_time_of_use, high_energy_only, extra_high_standard, extra_high_time_of_use, extra_high_energy_only:
        clause: 57(1)イ(ロ)
        value: high_or_above
      lighting_temporary_flat, lighting_temporary, power_temporary_flat, power_temporary, high_temporary, extra_high_temporary:
        refuse: service
        because:
          ja: 57の精算は20の接続送電サービスについてのもので、臨時接続送電サービスにはありません
          en: Article 57 settles the services of Article 20, and not a temporary one

  exit_charges_affected:
    clause: 57(1)イ
    label: {ja: 対象となる分の料金, en: Charges on the part that goes}
    value: sum(charges_since_raised) * exit_affected_size / size_raised_to

  exit_surcharge_amount:
    clause: 57(1)イ
    label: {ja: 1年未満の割増し, en: Surcharge for under a year}
    by: exit_service_family
    cases:
      low_lighting:
        - when: size_after == 0
          clause: 57(1)イ(イ)a
          value: exit_charges_affected * 10%
        - clause: 57(1)イ(イ)b
          value: exit_charges_affected * 10%
      low_power:
        - when: size_after == 0
          clause: 57(1)イ(イ)a
          value: exit_charges_affected * 20%
        - clause: 57(1)イ(イ)b
          value: exit_charges_affected * 20%
      high_or_above:
        - when: size_after == 0
          clause: 57(1)イ(ロ)a
          value: exit_charges_affected * 20%
        - clause: 57(1)イ(ロ)b
          value: exit_charges_affected * 20%

  early_exit_surcharge:
    clause: 57(1)イ
    label: {ja: 料金の精算額, en: Surcharge on an early exit}
    applies: not generator_exit and early_exit_due
    value: whole_yen(exit_surcharge_amount)

  exit_works_difference:
    clause: 57(1)
    label: {ja: 工事費の差額, en: Difference in the works}
    cases:
      - when: generator_exit
        clause: 57(1)ロ
        value: removal_cost - removal_salvage
      - clause: 57(1)イ
        value: temporary_works_charge - contribution_paid

  early_exit_works_charge:
    clause: 57(1)
    label: {ja: 工事費の精算額, en: Works charge on an early exit}
    applies: early_exit_due
    cases:
      - when: exit_works_difference < 0円
        reading: negative_difference_is_nil
        value: 0円
        other: whole_yen(exit_works_difference)
      - value: whole_yen(exit_works_difference)

  exit_affected_size:
    clause: 57(2)
    label: {ja: 精算の対象となる契約電力等, en: Size that is settled}
    cases:
      - when: 0 < size_after < size_before
        reading: early_exit_on_new_part
        value: size_raised_to - max(size_before, size_after, size_in_long_use)
        other: size_raised_to - max(size_after, size_in_long_use)
      - value: size_raised_to - max(size_before, size_after, size_in_long_use)
