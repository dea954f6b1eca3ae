# A pottery fires tiles ahead of its busy months. The report statements add figures to the result.
set Months ordered;
param demand{Months};
param gas{Months};
param capacity;

var fire{Months} >= 0, <= capacity;
var stock{Months} >= 0;

minimize cost: sum{m in Months} (gas[m] * fire[m] + 0.5 * stock[m]);
s.t. carry{m in Months}:
  (if m != first(Months) then stock[prev(m)]) + fire[m] - stock[m] = demand[m];

report fuel: sum{m in Months} gas[m] * fire[m];
report fuel_per_tile: (sum{m in Months} gas[m] * fire[m]) / (sum{m in Months} fire[m]);

solve;
check{m in Months} stock[m] <= 60;
printf{m in Months} '%s: fire %3d, keep %2d\n', m, fire[m], stock[m];

data;
param capacity := 100;
param : Months : demand gas :=
  Mar   60  "(3, 4, 5)"
  Apr   90  "(3, 4, 7)"
  May  130  "(4, 5, 8)";
end;
