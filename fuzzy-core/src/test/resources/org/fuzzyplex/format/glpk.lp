\* Problem: m *\

Minimize
 cost: + x(north,1) + 2 x(north,2) + x(south~east,1) + 2 x(south~east,2)
 + 3 n + 5 b - f
\* constant term = 12.5 *\

Subject To
 need(1): + x(north,1) + x(south~east,1) + 2 n >= 7.5
 need(2): + x(north,2) + x(south~east,2) + 2 n >= 15
 band: - x(north,1) + f - ~r_4 = -3
 link: + x(south~east,2) - 8 b <= -0

Bounds
 0 <= ~r_4 <= 7
 0 <= x(north,1) <= 8
 0 <= x(north,2) <= 8
 0 <= x(south~east,1) <= 8
 0 <= x(south~east,2) <= 8
 n >= -2
 0 <= b <= 1
 f free

Generals
 n
 b

End
