# A what-if, not Chubu's terms. Its two changes of rule are modelled on what Chubu applied for from 2025-04-01.
# Its rates, the number 附則16 and the details of the disaster discount are made up.
id: chubu-what-if
title: {ja: 中部電力PG 託送供給等約款（架空の改定案）, en: Chubu PG wheeling (a made-up revision)}
extends: chubu-pg-wheeling@2023-04-01
in_force_from: 2025-04-01
