article: {clause: 4, ja: 募集スケジュール, en: Schedule}

no_calculation:
  - {clause: 4, ja: 予定であり、募集期間は第6章が定める, en: A plan only; chapter 6 fixes the bidding period}
