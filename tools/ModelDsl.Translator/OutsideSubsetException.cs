using Microsoft.CodeAnalysis;

namespace ModelDsl.Translator;

/// <summary>Code that not every target could run alike.</summary>
internal sealed class OutsideSubsetException(SyntaxNode node, string reason)
    : Exception(
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}: "
            + $"error: {reason}: {node.ToString().Split('\n')[0]}"
    );
