using System.Globalization;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using static ModelDsl.Grammar.ExpressionReader;
using static ModelDsl.Grammar.Generated.ModelParser;

namespace ModelDsl.Grammar;

/// <summary>
/// Parses a .model file into statements, nesting the blocks. A bad statement is reported and passed over.
///
/// The lexer's tokens go to the LineSplitter, and each statement through the LineParser. The ExpressionReader turns its
/// parse tree into syntax. Where that fails, SyntaxErrors finds the words.
/// </summary>
internal sealed class BlockReader(SourceText source, DiagnosticBag errors, Action<ParserRuleContext, int>? seen)
{
    private const int MostLinesAdvised = 20;

    private readonly LineSplitter lines = new(source);
    private readonly ExpressionReader reader = new(source);
    private readonly HashSet<string> unread = [];
    private int depth;

    /// <summary>The statements that could be read, and the names that the others may declare.</summary>
    /// <param name="source">The text.</param>
    /// <param name="errors">Where its faults go.</param>
    /// <param name="seen">Is shown the tree of each line that parses, and how many blocks hold it.</param>
    public static (IReadOnlyList<Statement> Statements, HashSet<string> Unread) Parse(
        SourceText source,
        DiagnosticBag errors,
        Action<ParserRuleContext, int>? seen = null
    )
    {
        var blocks = new BlockReader(source, errors, seen);
        return (blocks.Statements(null), blocks.unread);
    }

    private List<Statement> Statements(Location? opening) =>
        [.. Block(opening, inTable: false, StatementsOf).SelectMany(statements => statements)];

    // A group stands for its cases, each of which keeps its name.
    private List<Statement> StatementsOf(List<IToken> tokens)
    {
        var line = Parsed(tokens, parser => parser.modelLine(), isStatement: true);
        if (line is EachContext each)
        {
            return ForEach(reader.Name(each.name()));
        }

        if (line is not GroupContext group)
        {
            return [Read(line)];
        }

        var at = reader.At(group.name());
        bool wasSound = errors.IsEmpty;
        var body = Statements(at);
        var stray = body.Find(statement => statement is not CaseStatement { Group: "" });
        if (stray is not null || (body.Count == 0 && wasSound && errors.IsEmpty))
        {
            errors.Add(stray?.At ?? at, Messages.OnlyCasesInGroup);
        }

        return [.. body.OfType<CaseStatement>().Select(one => one with { Group = Text(group.name()) })];
    }

    private T Parsed<T>(List<IToken> line, Func<Generated.ModelParser, T> rule, bool isStatement = false)
        where T : ParserRuleContext
    {
        var tree = LineParser.Parse(source, line, rule, isStatement);
        seen?.Invoke(tree, depth - 1);
        return tree;
    }

    // An each stands for its statements, each of which keeps the name of the set.
    private List<Statement> ForEach(NameSyntax set)
    {
        Statement Marked(Statement statement)
        {
            if (
                statement.Set.Length > 0
                || statement
                    is HeaderStatement
                        or ItemsStatement
                        or VariantStatement
                        or ClaimsStatement
                        or ApproximateStatement
                        or PlayStatement
                        or FormulaStatement { IsObjective: true }
            )
            {
                errors.Add(statement.At, Messages.NotInsideEach);
            }

            var inner = statement is CaseStatement one ? one with { Body = [.. one.Body.Select(Marked)] } : statement;
            return inner with { Set = set.Name };
        }

        return Statements(set.At).ConvertAll(Marked);
    }

    private ItemsStatement Items(Location at, ItemsContext line) =>
        new(at, Text(line.name()))
        {
            File = line.file?.Text[1..^1],
            Limits = Array.ConvertAll(line.expr(), reader.Read),
            Lines =
                line.file is null && line.expr().Length == 0
                    ? Block(at, inTable: true, row => source.At(row[0]).To(source.At(row[^1])))
                    : null,
        };

    private List<T> Block<T>(Location? opening, bool inTable, Func<List<IToken>, T> read)
    {
        if (++depth > Limits.Nesting)
        {
            errors.Try(() => throw LineParser.TooDeep(opening!));
            errors.ThrowIfAny();
        }

        List<T> items = [];
        while (depth <= Limits.Nesting && !errors.IsFull)
        {
            var line = lines.Next(inTable);
            if (line.Count == 0 || (line[0].Text == "}" && opening is not null))
            {
                if (line.Count == 0 && opening is not null)
                {
                    errors.Add(opening, Messages.BlockNeverClosed);
                }

                depth--;
                break;
            }

            if (line[0].Text == "}")
            {
                errors.Add(source.At(line[0]), Messages.StrayBrace);
            }
            else
            {
                try
                {
                    items.Add(read(line));
                }
                catch (ModelException fault)
                {
                    PassOver(line, fault, typeof(T) == typeof(List<Statement>));
                }
            }
        }

        return items;
    }

    private void PassOver(List<IToken> line, ModelException fault, bool isStatement)
    {
        var advice = isStatement ? Advise(line, fault.Diagnostics[0]) : null;
        foreach (var diagnostic in advice is null ? fault.Diagnostics : advice.Diagnostics)
        {
            errors.Add(diagnostic);
        }

        NoteNames(line);
        bool opensBlock = line[^1].Text == "{";
        if (advice?.Diagnostics[0].Fix is { } fix)
        {
            var mended = new LineSplitter(new("", fix.Text)).Next(inTable: false);
            NoteNames(mended);
            opensBlock = mended is [.., { Text: "{" }];
            lines.SkipTo(fix.At.Start + fix.At.Length);
        }
        else if (
            opensBlock
            && source.Text[line[^1].StartIndex..EndOfLine(line[^1])] is var rest
            && rest.Count('{') == rest.Count('}')
        )
        {
            // The braces are those of a formula, or of a block that ends on this line.
            lines.SkipTo(EndOfLine(line[^1]));
            opensBlock = false;
        }

        if (opensBlock)
        {
            SkipBlock();
        }
    }

    private int EndOfLine(IToken token) =>
        source.Text.IndexOf('\n', token.StopIndex) is >= 0 and var end ? end : source.Text.Length;

    // A declared name is one of the first words of its line.
    private void NoteNames(List<IToken> line) =>
        unread.UnionWith(
            line.Take(3)
                .Where(token => char.IsLetter(token.Text[0]) || token.Type == NAME)
                .Select(token => Names.Canonical(token.Text))
                .Where(word => !SyntaxErrors.StartsStatement(word))
        );

    // The statement's lines in our spelling, if they are in another system's and then parse.
    private ModelException? Advise(List<IToken> line, Diagnostic fault)
    {
        string text = source.Text;
        int start = line[0].StartIndex;
        int end = EndOfLine(line[^1]);
        List<string> reasons = [];
        string[] written = text[start..end].Split('\n');
        if (written.Length > MostLinesAdvised)
        {
            return null;
        }

        string[] rewritten = Array.ConvertAll(written, one => Habits.Rewritten(one, reasons));
        var mended = new SourceText("", string.Join('\n', rewritten));
        var splitter = new LineSplitter(mended);
        for (var tokens = splitter.Next(false); tokens.Count > 0 && reasons.Count > 0; tokens = splitter.Next(false))
        {
            if (
                ModelException.Attempt(() => LineParser.Parse(mended, tokens, parser => parser.modelLine(), true))
                is null
            )
            {
                return null;
            }
        }

        var changed = rewritten.Where((one, k) => one.Trim() != written[k].Trim()).Select(one => one.Trim());
        return reasons.Count == 0
            ? null
            : new ModelException(
                fault.At,
                Messages.OtherSpelling.With(
                    string.Join(", and ", reasons.Distinct().Take(3)),
                    string.Join(" … ", changed)
                ),
                new(new(source, start, end - start), mended.Text)
            );
    }

    private void SkipBlock()
    {
        int open = 1;
        while (open > 0 && lines.Next(inTable: true) is [.., var last] line)
        {
            NoteNames(line);
            open +=
                last.Text == "{" ? 1
                : last.Text == "}" ? -1
                : 0;
        }
    }

    private Statement Read(ModelLineContext line)
    {
        var at =
            line.GetRuleContext<NameContext>(0) is { } first && line is not ClaimsContext
                ? reader.At(first)
                : source.At(line.Start);
        Statement statement = line switch
        {
            HeaderContext s => new HeaderStatement(at, Text(s.name()), s.parent?.Text[1..^1]),
            ParamContext s => new ParamStatement(
                at,
                Text(s.name()),
                reader.Read(s.expr()),
                s.range() is { } range ? reader.Read(range) : null
            ),
            DecideContext s => new DecideStatement(at, Text(s.name()), reader.Read(s.range()), s.whole is not null),
            ConditionContext s => new ConditionStatement(
                at,
                s.name() is { } name ? Text(name) : "",
                s.kind.Text == "assume",
                reader.Read(s.expr())
            ),
            FunctionContext s => new FormulaStatement(
                at,
                Text(s.name(0)),
                RoleOf(s.kind),
                Array.ConvertAll(s.name()[1..], Text),
                reader.Read(s.expr())
            ),
            FormulaContext s => new FormulaStatement(at, Text(s.name()), RoleOf(s.kind), [], reader.Read(s.expr())),
            PlayerContext s => Player(at, s),
            PlayContext s => new PlayStatement(
                at,
                Array.ConvertAll(s.stage(), stage => Array.ConvertAll(stage.name(), reader.Name))
            ),
            StockContext s => Stock(at, s),
            TiersContext s => new TiersStatement(
                at,
                Text(s.name()),
                reader.Read(s.expr()),
                Block(at, inTable: false, Step)
            ),
            CaseContext s => new CaseStatement(
                at,
                Text(s.name()),
                s.expr() is { } when ? reader.Read(when) : null,
                Statements(at)
            ),
            ItemsContext s => Items(at, s),
            RandomContext s => Families.Read(at, s, reader),
            FuzzyContext s => Array.ConvertAll(s.expr(), reader.Read) switch
            {
                [var low, var mode, var high] => new FuzzyStatement(at, Text(s.name()), [low, mode, mode, high]),
                { Length: 4 } corners => new FuzzyStatement(at, Text(s.name()), corners),
                _ => throw new ModelException(at, Messages.FuzzyCount),
            },
            VariantContext s => new VariantStatement(at, Text(s.name()), Statements(at)),
            DropContext s => new DropStatement(reader.At(s.path()), Text(s.path())),
            ApproximateContext s => new ApproximateStatement(
                at,
                s.only is not null,
                reader.Name(s.name()),
                Whole(s.NUMBER(), Limits.Order)
            ),
            ClaimsContext s => new ClaimsStatement(
                at,
                Array.ConvertAll(s.name(), reader.Name),
                s.path() is { } path ? reader.Name(path) : null,
                Array.ConvertAll(s.tierChoice(), tier => new TierChoice(
                    reader.Name(tier.name()),
                    Whole(tier.NUMBER(), Limits.Regions)
                )),
                Array.ConvertAll(s.setting(), set => new SettingSyntax(
                    reader.At(set),
                    Text(set.name()),
                    reader.Read(set.expr())
                )),
                Statements(at)
            ),
            FreeContext s => new FreeStatement(at, Text(s.name()), reader.Read(s.range())),
            ClaimContext s => new ClaimStatement(
                at,
                Unquote(s.STRING(0)),
                s.kind.Text == "erratum",
                reader.Read(s.expr()),
                s.printed() is { } printed ? reader.Number(printed) : null,
                Within(s.tolerance())
            ),
            _ => Table(at, (TableContext)line),
        };
        var doc =
            line is HeaderContext header ? header.title
            : line is ItemsContext { file: not null } ? line.GetToken(STRING, 1)?.Symbol
            : line.GetToken(STRING, 0)?.Symbol;
        return statement with { Doc = doc?.Text[1..^1] };
    }

    private FormulaStatement Player(Location at, PlayerContext line)
    {
        var names = Array.ConvertAll(line.name(), reader.Name);
        var role = RoleOf(line.kind);
        return new(names[^1].At, names[^1].Name, role, [], reader.Read(line.expr()))
        {
            Player = new(at, names[0].Name, names[1..^1], role == Role.Minimize),
        };
    }

    private StockStatement Stock(Location at, StockContext stock)
    {
        string[] names = Array.ConvertAll(stock.name(), Text);
        return names[2] != names[0] || names[3] != names[1] || names[4] != names[0]
            ? throw new ModelException(at, Messages.StockNamesDiffer.With(names[0], names[1]))
            : new(
                at,
                names[0],
                names[1],
                reader.Read(stock.expr(0)),
                reader.Read(stock.expr(1)),
                reader.Read(stock.expr(2))
            );
    }

    private TierStep Step(List<IToken> line)
    {
        var step =
            line[0].Text == "from"
                ? Parsed(line, parser => parser.tierLine())
                : throw new ModelException(source.At(line[0]), Messages.TierLine);
        return new(reader.Read(step.expr(0)), reader.Read(step.expr(1)));
    }

    private TableStatement Table(Location at, TableContext table) =>
        new(
            at,
            Unquote(table.STRING()),
            Within(table.tolerance()),
            Block<IReadOnlyList<TableCell>>(at, inTable: true, line =>
                Array.ConvertAll(Parsed(line, parser => parser.tableLine()).cell(), cell => new TableCell(
                    reader.At(cell),
                    cell.expr() is { } value ? reader.Read(value) : null,
                    cell.erratum is not null
                ))
            )
        );

    private NumberSyntax? Within(ToleranceContext? tolerance) =>
        tolerance is null ? null : new(reader.At(tolerance), tolerance.NUMBER().GetText());

    private int Whole(ITerminalNode number, int most) =>
        int.TryParse(number.GetText(), CultureInfo.InvariantCulture, out int value) && value <= most
            ? value
            : throw new ModelException(source.At(number.Symbol), Messages.NotWhole.With(most));

    private static string Unquote(ITerminalNode text) => text.GetText()[1..^1];

    private static Role RoleOf(IToken keyword) =>
        keyword.Text switch
        {
            "let" => Role.Let,
            "report" => Role.Report,
            "demand" => Role.Demand,
            "revenue" => Role.Revenue,
            "cost" => Role.Cost,
            "maximize" or "maximise" => Role.Maximize,
            _ => Role.Minimize,
        };
}
