\* shop *\
Maximize
profit: - 7 crews + debt + 3 make_('a',_1) + 2.5 make_('b',_2) - 4 open
 + 0.5 stock
Subject To
_C1: make_('a',_1) - 25.5 open <= 0
_C2: crews <= 4
_C3: - debt + make_('b',_2) >= 2
balance: make_('a',_1) + stock = 10
hours: - 9 crews + make_('a',_1) + 2 make_('b',_2) <= 3
Bounds
 0 <= crews
 -inf <= debt <= -1
 make_('a',_1) <= 40
 make_('b',_2) <= 40
 stock free
Generals
crews
Binaries
open
End
