#en One version of a tariff. Every .yaml file in this folder is part of it, and all share one set of names.
#en The document and its figures are made up: put yours in their place.
#ja 約款の1つの版です。このフォルダーの .yaml ファイルはすべてこの版の一部で、名前を共有します。
#ja 約款の内容と単価は架空のものです。実際の内容に書き換えてください。
title: {ja: 低圧電力（見本）, en: Low-voltage power (a sample)}
document: {ja: 架空の電気需給約款, en: Made-up terms of supply}
in_force_from: $first
picked_by: period
result: bill
