"""What-ifs: a case with a rate, a table's cell or a reading replaced, and no new version written.

`targets` finds what a name stands for. `tariffs` makes the tariff that carries the replacements, and `cells` puts
them in a case's facts. `variations` reads the values that a comparison tries, and `ranges` a range of them.
"""
