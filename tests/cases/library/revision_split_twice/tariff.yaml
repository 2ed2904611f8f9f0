extends: ../revision_split
replaces:
  revision_days:
    value: [2023-07-11, 2023-07-21]
