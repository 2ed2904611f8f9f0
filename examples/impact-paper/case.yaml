title: {ja: 架空の需要家, en: Made-up customers}
tariff: chubu-pg-wheeling
# The customers share no fact. Each has a row of customers.csv, and twelve of usage.csv.
facts: {}
