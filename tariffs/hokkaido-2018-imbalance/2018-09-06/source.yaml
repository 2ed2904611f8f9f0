# How to read a copy of the document, for --source.
source:
  numbering: [1, (1), イ]
  parts:
    - {starts: 主なポイント, numbering: ["1.", (1)]}
    - {clause: 参考1, starts: (参考1)…, numbering: []}
    - {clause: 参考2, starts: (参考2), ends: (案), numbering: []}
    # Hokkaido's application, then Tohoku's, which stands for the other nine.
    - {clause: 別紙, starts: 料金その他の供給条件の内容, ends: …(添付書類)}
    - {clause: 別紙, starts: 別紙, ends: 別添}
