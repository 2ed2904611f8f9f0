article: {clause: 17, ja: 振替損失調整額の整理, en: Transfer losses}

rules:
  class_transfer_loss:
    clause: 17(2)
    label: {ja: 振替損失調整額の配分額, en: The class's transfer loss}
    each: classes
    value: allocate(transfer_loss_cost, sent_energy_share)

results:
  - class_transfer_loss
