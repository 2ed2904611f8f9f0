article: {clause: 10, ja: 契約の成立および契約期間, en: Formation and term}

results:
  - first_term_end
  - current_term_end

no_calculation:
  - clause: 10(1)
    ja: 契約は当社の承諾によって成立する
    en: A contract is formed when the company accepts

readings:
  term_ends_before_anniversary:
    clause: 10(2)イ(イ)
    used:
      ja: 「以降1年目の日」は、料金適用開始の日を初日とする1年の末日とする
      en: The first term is the year whose first day is the first day of charges
    why:
      ja: 「以降」はその日を含み、ロも開始日から起算して1年としている。
      en: The wording takes in the day itself, and ロ counts its year from the first day too.
    other:
      ja: 1年後の応当日とする
      en: It takes in the anniversary too

facts:
  contract_kind:
    clause: 10(2)
    label: {ja: 契約の種類, en: Kind of contract}
    choices:
      connection: {ja: 接続供給, en: Connection supply, words: [託送, 託送供給]}
      temporary_connection: {ja: 接続供給（臨時接続送電サービス）, en: Connection supply on a temporary service, words: [臨時, 臨時接続供給]}
      transfer: {ja: 振替供給, en: Transfer supply}
      generation_balancing: {ja: 発電量調整供給, en: Generation balancing}
      dr_balancing: {ja: 需要抑制量調整供給, en: Demand-response balancing}
    default: connection

  contract_starts_on:
    clause: 10(2)
    label: {ja: 料金適用開始の日または供給の開始日, en: First day of charges or of supply}
    type: date

  agreed_term_end:
    clause: 10(2)ロ
    label: {ja: 協議により定めた契約期間の末日, en: Last day of the term as agreed}
    type: date
    min: contract_starts_on
    because: {ja: 契約期間の末日は、開始日以後の日です, en: The term ends on or after its first day}

  short_term_justified:
    clause: 10(2)ロただし書
    label: {ja: 1年未満とする特別の事情がある, en: Special circumstances allow a term under a year}
    type: yes_no
    default: false
    routine: true

  term_as_of:
    clause: 10(2)
    label: {ja: 契約期間をみる日, en: Day whose term is asked for}
    type: date

rules:
  first_term_end:
    clause: 10(2)
    label: {ja: 最初の契約期間の末日, en: Last day of the first term}
    by: contract_kind
    cases:
      connection:
        clause: 10(2)イ(イ)
        reading: term_ends_before_anniversary
        value: first_anniversary(contract_starts_on) - 1 day
        other: first_anniversary(contract_starts_on)
      temporary_connection:
        clause: 10(2)イ(ハ)
        value: last(use_period)
      transfer, generation_balancing, dr_balancing:
        - when: agreed_term_end + 1 day < first_anniversary(contract_starts_on) and not short_term_justified
          clause: 10(2)ロただし書
          refuse: agreed_term_end
          because:
            ja: "特別の事情がない限り、契約期間は1年以上です。あるときは short_term_justified: true とします"
            en: "A term lasts at least a year, but for special circumstances. If there are some, give short_term_justified: true"
        - clause: 10(2)ロ
          value: agreed_term_end

  renewed_term_ends:
    clause: 10(2)イ(ロ)
    label: {ja: 1年ごとに継続した契約期間の末日, en: Last days of the yearly renewals}
    # A year that opens on 29 February ends on 28 February, and the next opens on 1 March.
    value: >-
      first_anniversary(first_term_end + 1 day) + n * 1 year - 1 day
      for n in 0 to year(term_as_of) - year(first_term_end)

  current_term_end:
    clause: 10(2)
    label: {ja: その日を含む契約期間の末日, en: Last day of the term that holds the day}
    about:
      ja: 契約の消滅も変更もないものとする。継続の定めがない契約では、最初の契約期間の末日となる。
      en: The contract is taken to have neither ended nor changed. One that does not renew keeps the end of its first term.
    by: contract_kind
    cases:
      connection:
        - when: term_as_of <= first_term_end
          value: first_term_end
        - clause: 10(2)イ(ロ)
          value: first(ends for ends in renewed_term_ends where ends >= term_as_of)
      temporary_connection, transfer: first_term_end
      generation_balancing, dr_balancing:
        - when: term_as_of <= first_term_end
          value: first_term_end
        - clause: 10(2)ロ
          value: first(ends for ends in renewed_term_ends where ends >= term_as_of)
