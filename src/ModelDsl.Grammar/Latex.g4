// The shape of a LaTeX formula. What its letters mean depends on the names in scope, so the binder reads them.
grammar Latex;

formula: GAP* sum (ops+=RELATION GAP* sum)* (stop=(',' | '.' | ';') GAP*)? EOF;

sum: lead=(PLUS | MINUS)? product (ops+=(PLUS | MINUS) product)*;
product: factor+ (joint factor+)*;
joint: (TIMES | OVER) MINUS?;
factor: atom script*;
script: kind=('_' | '^') argument | PRIME;
argument: DIGIT | LETTER | COMMAND | INFINITY | word | '{' sum '}';

atom
    : DIGIT | POINT_DIGIT | LETTER | COMMAND | INFINITY | PERCENT | GAP | word
    | FRACTION argument argument
    | ROOT ('[' sum ']')? argument
    | SUM '_' '{' sum RELATION sum '}' '^' argument
    | PROBABILITY ('(' | '[' | OPEN_BRACE) sum (ops+=RELATION sum)+ (')' | ']' | CLOSE_BRACE)
    | '{' sum '}'
    | bracket=('(' | '[' | OPEN_BRACE) sum (',' sum)* (')' | ']' | CLOSE_BRACE)
    | bar=OPEN_BAR sum CLOSE_BAR
    | bar='|' sum '|'
    ;

word: FONT ('{' (LETTER | DIGIT | COMMAND | '_')+ '}' | LETTER) | '{' SWITCH (LETTER | DIGIT)+ '}' | SWITCH LETTER;

RELATION: [=<>\u2264\u2265] | '\\le' | '\\leq' | '\\leqslant' | '\\ge' | '\\geq' | '\\geqslant' | '\\lt' | '\\gt' | '\\equiv';
PLUS: '+';
MINUS: [-\u2212\u2013];
TIMES: [*\u00D7\u00B7] | '\\cdot' | '\\times' | '\\ast';
OVER: '/' | '\\div';
FRACTION: '\\' [dtc]? 'frac';
ROOT: '\\sqrt';
SUM: '\\sum';
PROBABILITY: '\\Pr' | '\\mathbb{P}';
FONT: '\\math' ('bb' | 'rm' | 'it' | 'bf' | 'sf') | '\\text' ('rm' | 'it')? | '\\operatorname';
SWITCH: '\\rm' | '\\it';
INFINITY: '\\infty' | '\u221E';
PERCENT: '\\%';
PRIME: ['\u2032] | '^{\\prime}' | '^\\prime';
OPEN_BRACE: '\\{' | '\\lbrace';
CLOSE_BRACE: '\\}' | '\\rbrace';
OPEN_BAR: '\\left|' | '\\lvert' | '\\lfloor' | '\\lceil';
CLOSE_BAR: '\\right|' | '\\rvert' | '\\rfloor' | '\\rceil';
GAP: '\\' [,;: ] | '\\quad' | '\\qquad' | '~';
LAYOUT
    : ( '\\left' '.'? | '\\right' '.'? | '\\' [bB] 'ig' 'g'? [lrm]? | '\\displaystyle' | '\\textstyle' | '\\limits'
      | '\\nonumber' | '\\!' | '\\\\' | '&' | '{}' | '\\' ('tag' '*'? | 'label' | 'hspace') ' '* '{' ~'}'* '}'
      | '\\' ('begin' | 'end') '{' ('aligned' | 'split' | 'equation' | 'align' | 'gathered') '*'? '}'
      ) -> skip
    ;
NUMBERING: ('\\quad' | '\\qquad') ' '* '(' [0-9]+ [a-z]? ')' -> skip;
COMMAND: '\\' [a-zA-Z]+;
POINT_DIGIT: '.' [0-9];
DIGIT: [0-9];
LETTER: [a-zA-Z\u0391-\u03C9];
SPACE: [ \t\r\n\u00A0]+ -> skip;
UNKNOWN: .;
