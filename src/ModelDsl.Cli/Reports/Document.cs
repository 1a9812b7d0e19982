using System.Text;
using ModelDsl.Grammar;
using ModelDsl.Printing;

namespace ModelDsl.Cli;

/// <summary>A report in one markup. Every string handed to it is plain text, and stays text.</summary>
internal abstract class Document(Typesetter typesetter)
{
    public List<Figure> Figures { get; } = [];

    protected StringBuilder Body { get; } = new();

    public abstract void Heading(string text, bool isMinor = false);

    public abstract void Paragraph(string text);

    public abstract void Table(Table table);

    public void Figure(Figure figure)
    {
        Figures.Add(figure);
        Place(figure);
    }

    /// <summary>A formula on its own, which may break between its terms.</summary>
    public void Formula(ExprSyntax formula) => Display([.. Pieces(formula, null)]);

    public abstract string Finish(string title, string subtitle);

    protected abstract void Place(Figure figure);

    protected abstract void Display(string[] pieces);

    private IEnumerable<string> Pieces(ExprSyntax formula, string? sign) =>
        formula is ChainSyntax { IsComparison: true } chain
            ? chain.Operands.SelectMany((side, i) => Pieces(side, i == 0 ? sign : chain.Operators[i - 1]))
            : (
                formula is ChainSyntax { IsSum: true } sum ? typesetter.Terms(sum) : [(null, typesetter.Print(formula))]
            ).Select(term =>
                (term.Sign ?? sign) is { } before ? typesetter.Continued(before, term.Markup) : term.Markup
            );
}
