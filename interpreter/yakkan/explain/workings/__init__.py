"""The workings (計算書): a derivation reduced to the few steps that a person would write down.

`builder` turns an evaluation's records into `terms`, which are formulas over given facts and rates, and `algebra` drops
from them what no given number can change. `steps` chooses and orders the formulas to show, `conditions` finds why a
provision applied or did not, and `wording` puts all of it into words. `assembly` makes the plain `results` from those.
`guards` lists what must stay true for the same formulas to hold, which a workbook needs.
"""
