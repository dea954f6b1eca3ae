# Three bicycles over six months. Each month's demand may be up to 30% off.
set Bikes;
set Months := 1..6;
param usual{Bikes};                  # sales in an average month
param season{Months};
param making{Bikes};                 # cost of one
param hours{Bikes};
param line;                          # hours a month
param demand{b in Bikes, t in Months} := usual[b] * season[t] * fuzzy(0.7, 1, 1.3);

var make{Bikes, Months} >= 0;
var stock{Bikes, Months} >= 0;

minimize cost: sum{b in Bikes, t in Months} making[b] * (make[b,t] + 0.03 * stock[b,t]);
s.t. workshop{t in Months}: sum{b in Bikes} hours[b] * make[b,t] <= line;
s.t. balance{b in Bikes, t in Months}:
  (if t > 1 then stock[b,t-1]) + make[b,t] - demand[b,t] = stock[b,t];

data;
param : Bikes : usual making hours :=
  city   200  180  2
  trail   90  340  3
  cargo   30  900  6;
param season := 1 0.7  2 0.8  3 1  4 1.3  5 1.2  6 1;
param line := 1100;
end;
