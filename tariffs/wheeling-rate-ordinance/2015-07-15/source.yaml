# How to read a copy of the document, for --source.
source:
  numbering: [第一条, 2, 一, イ, (1)]
  parts:
    - {starts: 第一章 総則}
  may_lack: [附則, 別表, 様式]
  waivers:
    - clause: 3(1)
      figure: 3月31日
      ja: 4月1日に始まる1年の末日
      en: The last day of a year that starts on 1 April
    - clause: 3(1)
      figure: 9月30日
      ja: 10月1日に始まる1年の末日
      en: The last day of a year that starts on 1 October
    - clause: 4(4)六
      figure: 50%
      ja: 減価償却費は、この限度を適用した後の額を入力する
      en: Depreciation is given with this limit already applied
