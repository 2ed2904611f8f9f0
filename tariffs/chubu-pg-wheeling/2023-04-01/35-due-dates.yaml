article: {clause: 35, ja: 支払義務の発生および支払期日, en: Obligation and due dates}

results:
  - obligation_date
  - due_date

readings:
  business_days_are_bank_days:
    clause: 35(2)
    used:
      ja: 営業日は、銀行の営業日から当社の休業日を除いた日とする
      en: A business day is a bank day that is not one of the company's holidays
    why:
      ja: 当社は営業日を約款に載せていない。銀行は土日、祝日と12月31日から1月3日まで休業する。
      en: The company does not print its calendar. Banks close on weekends, national holidays and 31 December to 3 January.
    other:
      ja: 当社が通知する別の暦による
      en: The company notifies some other calendar
    unwritten:
      ja: 当社の暦は約款に載っておらず、銀行の休日に営業する日があるかどうかはわからない
      en: The terms do not print the company's calendar, so any bank holidays on which it works are not known

  early_due_date_rolls:
    clause: 35(4)
    used:
      ja: 繰り上げた支払期日も、金融機関の休業日なら延期する
      en: A due date that is brought forward also rolls past bank holidays
    why:
      ja: 延期は「支払期日」という語に付いている。延期後の通常の期日までに事由が生じれば、未払いの料金を繰り上げる。30日への回復はロの下にあるので、事由の後に生じた料金だけに及ぶ。
      en: The roll is tied to the defined term. An unpaid charge is brought forward if the event falls by its usual rolled date. The note that restores 30 days stands under ロ, so it helps only charges that arise after the event.
    other:
      ja: 繰り上げた期日は延期しない
      en: A date brought forward does not roll

facts:
  invoices:
    clause: 35
    label: {ja: 請求, en: Invoices}
    headers: [請求一覧]
    key: invoice
    columns:
      invoice:
        label: {ja: 件名, en: Invoice}
        headers: [請求番号, 請求書番号, 請求名]
        type: text
      kind:
        label: {ja: 料金の種類, en: Kind}
        headers: [種類, 種別, 料金種別]
        choices:
          scheduled: {ja: 日程等別料金, en: Scheduled charge, words: [託送料金, 送電サービス料金]}
          excess: {ja: 契約超過金, en: Excess charge}
          shortfall: {ja: 補給電力料金等, en: "Shortfall, dispatch and fees", words: [不足インバランス]}
          surplus: {ja: 余剰電力料金, en: Surplus owed by the grid, words: [余剰インバランス]}
      calculated_on:
        clause: 35(1)
        label: {ja: 料金算定日, en: Calculation date}
        headers: [算定日]
        about:
          ja: 契約超過金では、あわせて支払う日程等別料金の料金算定日。
          en: For an excess charge, that of the scheduled charge that it goes with.
        type: date
      month:
        clause: 35(2)
        label: {ja: 料金の算定期間の月, en: Month of supply}
        headers: [年月, 対象月, 対象年月, 請求月, 請求年月, 月分]
        type: month
      agreed_on:
        clause: 35(2)ただし書
        label: {ja: 電力量を協議によって定めた日, en: The day the energy was agreed}
        headers: [協定日, 協議日]
        type: date
      amount:
        clause: 36
        label: {ja: 料金（税込み）, en: Amount with tax}
        headers: [料金, 金額, 請求額, 請求金額, 税込金額]
        unit: 円
        min: 0円
        because: {ja: 金額は正の値で書き、向きは kind で示します, en: An amount is positive; kind gives its direction}
      paid_on:
        clause: 36
        label: {ja: 支払いの日, en: Date paid}
        headers: [支払日, 入金日, 支払年月日]
        type: date
        usual:
          require: paid_on <= due_date + 3 years and paid_on >= due_date - 6 months
          because:
            ja: "支払期日 {due_date} から離れています。年の誤りかもしれません"
            en: "It is far from the due date, {due_date}. The year may be mistyped"
      term_restored:
        clause: 35(4)ロなお書
        label: {ja: 30日の期日に戻す通知があった, en: The 30-day term was restored}
        headers: [期日復帰の通知]
        type: yes_no
        default: false
        routine: true

  company_holidays:
    clause: 35(2)
    label: {ja: 当社の休業日（銀行の休日以外）, en: Company holidays on which banks open}
    type: list of date
    default: []

  credit_event_on:
    clause: 35(4)
    label: {ja: 解約や支払停止等の事由に該当した日, en: Date of a termination or credit event}
    about:
      ja: 35(3)イからヘのいずれかに該当した日。
      en: The day on which one of 35(3)イ to ヘ came about.
    type: date

rules:
  is_business_day:
    clause: 35(2)
    label: {ja: 営業日, en: A business day}
    takes: {on: date}
    reading: business_days_are_bank_days
    value: is_bank_day(on) and on not in company_holidays

  imbalance_billing_date:
    clause: 35(2)
    label: {ja: 翌々月の第5営業日, en: Fifth business day of the second month after}
    each: invoices
    value: nth(5, d for d in month + 2 months where is_business_day(d))

  obligation_date:
    clause: 35
    label: {ja: 支払義務発生日, en: Obligation date}
    each: invoices
    by: kind
    cases:
      scheduled:
        clause: 35(1)
        value: calculated_on
      excess:
        clause: 44(2)
        value: calculated_on
      shortfall, surplus:
        - when: given(agreed_on) and agreed_on >= imbalance_billing_date
          clause: 35(2)ただし書
          value: agreed_on
        - clause: 35(2)
          value: imbalance_billing_date

  usual_due_date:
    clause: 35(3)
    label: {ja: 通常の支払期日, en: Usual due date}
    each: invoices
    value: bank_day_from(obligation_date + 30 days)

  early_due_date:
    clause: 35(4)
    label: {ja: 繰り上げた支払期日（延期前）, en: Due date brought forward before any roll}
    each: invoices
    cases:
      - when: obligation_date <= credit_event_on
        clause: 35(4)イ
        value: max(credit_event_on, obligation_date + 7 days)
      - clause: 35(4)ロ
        value: obligation_date + 7 days

  due_date:
    clause: 35(3)
    label: {ja: 支払期日, en: Due date}
    each: invoices
    cases:
      - when: kind == surplus
        clause: 35(5)
        value: usual_due_date
      - when: not given(credit_event_on) or credit_event_on > usual_due_date
        value: usual_due_date
      - when: obligation_date <= credit_event_on and given(paid_on) and paid_on < credit_event_on
        clause: 35(4)イ
        value: usual_due_date
      - when: obligation_date > credit_event_on and term_restored
        clause: 35(4)ロなお書
        value: bank_day_from(obligation_date + 30 days)
      - clause: 35(4)
        reading: early_due_date_rolls
        value: bank_day_from(early_due_date)
        other: early_due_date
