namespace ModelDsl.Tests;

/// <summary>Compiles LaTeX as an author would.</summary>
internal static class Articles
{
    /// <summary>A plain article round some pasted text, with standard packages only.</summary>
    public static string Around(string fragment) =>
        $"\\documentclass{{article}}\\usepackage{{amsmath,booktabs,longtable}}\\begin{{document}}\n"
        + $"{fragment}\n\\end{{document}}";

    /// <summary>Fails unless the document compiles with no overfull box.</summary>
    public static void MustFit(Scratch folder, string document)
    {
        folder.Write("article.tex", document);
        Execute(folder.Root, Need("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "article.tex").Succeeded();
        Assert.Empty(File.ReadLines(folder["article.log"]).Where(line => line.Contains("Overfull")).ToArray());
    }
}
