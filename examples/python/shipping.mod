# Its sets and parameters come from the tables that shipping.py sends.
set Depots;
set Shops;
param stock{Depots};
param need{Shops};
param freight{Depots, Shops};

var ship{Depots, Shops} >= 0;

minimize cost: sum{d in Depots, s in Shops} freight[d,s] * ship[d,s];
s.t. held{d in Depots}: sum{s in Shops} ship[d,s] <= stock[d];
s.t. served{s in Shops}: sum{d in Depots} ship[d,s] >= need[s];
end;
