article: {clause: 34(9), ja: 停止期間中の日数, en: Days of suspension}

facts:
  suspensions:
    clause: 34(9)
    label: {ja: 停止期間, en: Suspensions of supply}
    headers: [供給停止]
    default: []
    routine: true
    columns:
      stopped:
        label: {ja: 停止日, en: Stopped on}
        headers: [停止年月日, 供給停止日, 開始日]
        type: date
      resumed:
        label: {ja: 再開日, en: Resumed on}
        headers: [再開年月日, 供給再開日]
        about: {ja: 停止期間には含めない。停止中なら空欄。, en: Not a suspended day. Empty if supply is still stopped.}
        type: date
        min: stopped
        because: {ja: 再開日は停止日以後の日です, en: Supply resumes on or after the day on which it stopped}

rules:
  is_suspended:
    clause: 34(9)
    label: {ja: 停止期間中, en: Supply is suspended on the day}
    value: given(suspensions) and any(stopped <= day and (not given(resumed) or day < resumed) for suspensions)

  suspended_days:
    clause: 34(9)
    label: {ja: 停止期間中の日数, en: Days suspended}
    unit: days
    value: sum(length(part) for parts where is_suspended)

results: [suspended_days]
