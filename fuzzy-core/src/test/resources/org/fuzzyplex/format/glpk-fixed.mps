* Problem:    m
* Class:      MIP
* Rows:       5
* Columns:    7 (2 integer, 1 binary)
* Non-zeros:  17
* Format:     Fixed MPS
*
NAME          m
ROWS
 N  cost
 G  need[1]
 G  need[2]
 E  band
 L  link
COLUMNS
    C0000001  cost                 1   need[1]              1
    C0000001  band                -1
    C0000002  cost                 2   need[2]              1
    C0000003  cost                 1   need[1]              1
    C0000004  cost                 2   need[2]              1
    C0000004  link                 1
    M0000001  'MARKER'                 'INTORG'
    n         cost                 3   need[1]              2
    n         need[2]              2
    b         cost                 5   link                -8
    M0000002  'MARKER'                 'INTEND'
    f         cost                -1   band                 1
RHS
    RHS1      need[1]            7.5   need[2]             15
    RHS1      band                -3
RANGES
    RNG1      band                 7
BOUNDS
 UP BND1      C0000001             8
 UP BND1      C0000002             8
 UP BND1      C0000003             8
 UP BND1      C0000004             8
 LO BND1      n                   -2
 PL BND1      n       
 UP BND1      b                    1
 FR BND1      f       
ENDATA
