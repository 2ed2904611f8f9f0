# A what-if, not Chubu's terms: every figure here is made up.
id: chubu-rebalanced
title: {ja: 中部電力PG 託送供給等約款（架空の改定案）, en: Chubu PG wheeling (a made-up revision)}
extends: chubu-pg-wheeling@2023-04-01
in_force_from: 2024-04-01
