article: {clause: 45〜49, ja: 使用上の義務と供給の停止, en: Duties and suspension}

no_calculation:
  - clause: 45
    ja: 力率の保持。力率を保つ義務。割引と割増しは20による
    en: Keeping the power factor. A duty; Article 20 prices the power factor
  - clause: 46
    ja: 立入りによる業務の実施。立入りの権限
    en: Access to sites. A right of entry
  - clause: 47
    ja: 託送供給等にともなう技術要件等。必要な工事は70(3)と75で算定する
    en: Technical requirements. The works that it calls for are charged under 70(3) and 75
  - clause: 48
    ja: 託送供給等の停止。停止の事由
    en: Suspension. Grounds for suspension
  - clause: 49
    ja: 託送供給等の停止の解除。再開の手続き
    en: Lifting a suspension. Procedure for resuming supply
