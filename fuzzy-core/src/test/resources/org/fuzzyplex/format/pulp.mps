*SENSE:Maximize
NAME          shop
ROWS
 N  profit
 L  hours
 L  _C1
 E  balance
 L  _C2
 G  _C3
COLUMNS
    MARK      'MARKER'                 'INTORG'
    crews     hours     -9.000000000000e+00
    crews     _C2        1.000000000000e+00
    crews     profit    -7.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    debt      _C3       -1.000000000000e+00
    debt      profit     1.000000000000e+00
    make_('a',_1)  hours      1.000000000000e+00
    make_('a',_1)  _C1        1.000000000000e+00
    make_('a',_1)  balance    1.000000000000e+00
    make_('a',_1)  profit     3.000000000000e+00
    make_('b',_2)  hours      2.000000000000e+00
    make_('b',_2)  _C3        1.000000000000e+00
    make_('b',_2)  profit     2.500000000000e+00
    MARK      'MARKER'                 'INTORG'
    open      _C1       -2.550000000000e+01
    open      profit    -4.000000000000e+00
    MARK      'MARKER'                 'INTEND'
    stock     balance    1.000000000000e+00
    stock     profit     5.000000000000e-01
RHS
    RHS       hours      3.000000000000e+00
    RHS       _C1        0.000000000000e+00
    RHS       balance    1.000000000000e+01
    RHS       _C2        4.000000000000e+00
    RHS       _C3        2.000000000000e+00
BOUNDS
 LO BND       crews      0.000000000000e+00
 MI BND       debt    
 UP BND       debt      -1.000000000000e+00
 UP BND       make_('a',_1)   4.000000000000e+01
 UP BND       make_('b',_2)   4.000000000000e+01
 BV BND       open    
 FR BND       stock   
ENDATA
