# A bottler plans six months of production, in pallets, before the orders are known. The data are made up.
set Months ordered;
param demand{Months};
param capacity{Months};
param making{Months};      # euros a pallet
param keeping := 3;        # euros a pallet and month
param opening := 20;

var make{m in Months} >= 0, <= capacity[m], after{u in Months: ord(u) < ord(m)} demand[u];
var stock{Months} >= 0, later;

minimize cost: sum{m in Months} (making[m] * make[m] + keeping * stock[m]);
s.t. balance{m in Months}:
  (if m = first(Months) then opening else stock[prev(m)]) + make[m] - stock[m] = demand[m];

data;
param : Months : capacity making demand :=
  Mar  170  40  "(80, 100, 120)"
  Apr  170  40  "(90, 110, 140)"
  May  170  42  "(110, 130, 160)"
  Jun  170  44  "(130, 160, 190)"
  Jul  170  44  "(130, 150, 190)"
  Aug  170  41  "(100, 120, 150)";
end;
