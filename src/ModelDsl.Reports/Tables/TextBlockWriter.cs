using System.Buffers;
using System.Text;

namespace ModelDsl.Reports;

/// <summary>A format in which each block of rows is a piece of text.</summary>
internal abstract class TextBlockWriter(Column[] columns, Stream output) : TableWriter(columns)
{
    [ThreadStatic]
    private static StringBuilder? builder;

    protected virtual string Opening => "";

    protected virtual string Closing => "";

    public override Action Render(ArraySegment<Cell> cells, bool isFirst)
    {
        var text = (builder ??= new()).Clear().Append(isFirst ? Opening : "");
        Rows(text, cells, isFirst);
        char[] characters = ArrayPool<char>.Shared.Rent(text.Length);
        byte[] bytes = ArrayPool<byte>.Shared.Rent(PlainText.Utf8.GetMaxByteCount(text.Length));
        text.CopyTo(0, characters, text.Length);
        int length = PlainText.Utf8.GetBytes(characters, 0, text.Length, bytes, 0);
        ArrayPool<char>.Shared.Return(characters);
        return () =>
        {
            output.Write(bytes, 0, length);
            ArrayPool<byte>.Shared.Return(bytes);
        };
    }

    public override void Finish() => output.Write(PlainText.Utf8.GetBytes(Closing));

    protected abstract void Rows(StringBuilder text, ArraySegment<Cell> cells, bool isFirst);
}
