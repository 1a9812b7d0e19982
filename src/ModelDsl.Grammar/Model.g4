// One statement of a .model file. LineSplitter cuts the tokens into statements and BlockReader nests them,
// so that an error in one statement never hides an error in another.
grammar Model;

// The bracket after an item's name. LineSplitter marks it, in the files that can have items.
tokens { INDEX }

@lexer::members {
private char Last => (char)InputStream.LA(-1);

// Whether the last two characters are one of the mathematical letters that Names.PlainLetter knows.
private bool EndsInItalic() => InputStream.LA(-2) == 0xD835 && char.IsLowSurrogate(Last)
    && Last is (>= (char)0xDC00 and <= (char)0xDC9B) or (>= (char)0xDEA8 and <= (char)0xDFC9)
    && char.IsLetter(new string([(char)0xD835, Last]), 0);

// A letter, a digit, a subscript digit or an accent.
private static bool GoesInName(char c) => char.IsLetterOrDigit(c) || (c >= 0x2080 && c <= 0x2089) || char.GetUnicodeCategory(c)
    is System.Globalization.UnicodeCategory.NonSpacingMark or System.Globalization.UnicodeCategory.SpacingCombiningMark or System.Globalization.UnicodeCategory.EnclosingMark;
}

modelLine
    : 'model' name title=STRING? ('extends' parent=STRING)? EOF                          # Header
    | 'param' name '=' expr ('in' range)? STRING? EOF                                    # Param
    | 'decide' name 'in' range whole='integer'? STRING? EOF                              # Decide
    | kind=('assume' | 'require') (name ':')? expr STRING? EOF                           # Condition
    | kind=('let' | 'demand') name ('(' name (',' name)* ')')? '=' expr STRING? EOF      # Function
    | kind=('report' | 'revenue' | 'cost' | 'maximize' | 'maximise' | 'minimize' | 'minimise')
        name '=' expr STRING? EOF                                                        # Formula
    | 'stock' name '(' name ')' ':' name PRIME '(' name ')' '=' expr ','
        name '(' expr ')' '=' expr STRING? EOF                                           # Stock
    | 'tiers' name 'by' expr STRING? '{' EOF                                             # Tiers
    | 'case' name ('when' expr)? STRING? '{' EOF                                         # Case
    | 'cases' name STRING? '{' EOF                                                       # Group
    | 'random' name '~' name '(' outcome (',' outcome)* ')' STRING? EOF                  # Random
    | 'fuzzy' name '=' '(' expr (',' expr)* ')' STRING? EOF                              # Fuzzy
    | 'items' name (STRING? '{' | 'from' (file=STRING | expr 'to' expr) STRING?) EOF     # Items
    | 'each' name '{' EOF                                                                # Each
    | 'player' name 'chooses' name (',' name)* 'to'
        kind=('maximize' | 'maximise' | 'minimize' | 'minimise') name '=' expr STRING? EOF # Player
    | 'play' stage ('then' stage)* STRING? EOF                                           # Play
    | 'variant' name STRING? '{' EOF                                                     # Variant
    | 'drop' path EOF                                                                    # Drop
    | 'approximate' only='exp'? 'in' name 'to' 'order' NUMBER STRING? EOF                # Approximate
    | 'claims' ('in' name (',' name)*)? ('case' path)? tierChoice*
        ('with' setting (',' setting)*)? STRING? '{' EOF                                 # Claims
    | 'free' name 'in' range STRING? EOF                                                 # Free
    | kind=('claim' | 'erratum') STRING ':' expr (ABOUT printed tolerance?)? STRING? EOF # Claim
    | 'table' STRING tolerance? '{' EOF                                                  # Table
    ;

tierLine: 'from' expr ':' expr STRING? EOF;
tableLine: cell ('|' cell)* EOF;
lone: expr EOF;

cell: MINUS | expr erratum='!'?;
stage: name ('and' name)*;
tierChoice: 'tier' NUMBER 'of' name;
setting: name '=' expr;
printed: (PLUS | MINUS)? NUMBER;
tolerance: 'within' NUMBER;
range: open=('[' | '(') expr ',' expr close=(']' | ')');

expr: 'if' expr 'then' expr 'else' expr | disjunction;
disjunction: conjunction ('or' conjunction)*;
conjunction: negation ('and' negation)*;
negation: 'not' negation | comparison;
comparison: sum (ops+=(LESS | AT_MOST | GREATER | AT_LEAST | EQUAL) sum)*;
sum: product (ops+=(PLUS | MINUS) product)*;
product: unary (ops+=(TIMES | OVER) unary)*;
unary: sign=(PLUS | MINUS) unary | atom SUPERSCRIPT? (POWER unary)?;
atom: NUMBER | INF | LATEX | name INDEX (STRING | expr) ']' ('(' argument (',' argument)* ')')? | path ('(' argument (',' argument)* ')')? | '(' expr ')' | '[' expr ']';
argument: (name '=')? expr;
outcome: argument (':' expr)?;
path: name ('.' name)*;

name
    : NAME | 'model' | 'extends' | 'param' | 'decide' | 'integer' | 'assume' | 'require' | 'let' | 'demand' | 'report'
    | 'revenue' | 'cost' | 'maximize' | 'maximise' | 'minimize' | 'minimise' | 'stock' | 'tiers' | 'by' | 'from'
    | 'case' | 'when' | 'variant' | 'drop' | 'approximate' | 'exp' | 'to' | 'order' | 'claims' | 'tier' | 'of'
    | 'with' | 'free' | 'claim' | 'erratum' | 'table' | 'within' | 'cases' | 'random' | 'fuzzy' | 'items' | 'each'
    | 'player' | 'chooses' | 'play'
    ;

INF: 'inf' | '\u221E';
PLUS: '+';
MINUS: [-\u2212\u2010-\u2013];
POWER: '^' | '**';
TIMES: [*\u00D7\u00B7\u22C5\u2217\u2219];
OVER: [/\u00F7\u2044\u2215];
AT_MOST: '<=' | [\u2264\u2A7D\u2266];
AT_LEAST: '>=' | [\u2265\u2A7E\u2267];
LESS: '<';
GREATER: '>';
EQUAL: '==';
ABOUT: '~=' | '\u2248';
PRIME: ['\u2032\u2019];
SUPERSCRIPT: '\u207B'? [\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+;
NUMBER: ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [-+\u2212]? [0-9]+)? '%'?;
// Sets such as \p{L} would say the same, but loading them takes an eighth of a whole run.
NAME: ([A-Za-z_] | BEYOND_ASCII {char.IsLetter(Last)}? | ITALIC) ([A-Za-z0-9_] | BEYOND_ASCII {GoesInName(Last)}? | ITALIC)*;
STRING: '"' ~["\r\n]* '"' | [\u201C\u201E] ~["\u201C\u201D\r\n]* ["\u201C\u201D];
LATEX: '$$' ~'$'+ '$$' | '$' ~'$'+ '$';
NEWLINE: '\n';
COMMENT: '#' ~'\n'* -> skip;
SPACE: [ \t\f\u00A0\u00AD\u2000-\u200D\u202F\u205F\u2060\u3000\uFEFF]+ -> skip;
UNKNOWN: .;
fragment ITALIC: BEYOND_ASCII BEYOND_ASCII {EndsInItalic()}?;
fragment BEYOND_ASCII: [\u0080-\uFFFD];
