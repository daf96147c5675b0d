using System.Text;
using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination.Formats;

internal enum TokenKind
{
    End,
    Word,
    Quoted,
    Symbol,
}

/// <summary>The tokens of the bracketed formats: words, quoted strings and symbols, between comments.</summary>
internal sealed class Lexer
{
    private const string Symbols = "{}[]=;,:";

    private readonly Input input;
    private readonly bool likeC;

    /// <summary>Where the value has a backslash that stood for two, the last first.</summary>
    private readonly Stack<int> doubled = [];
    private string? line = "";
    private int at;

    /// <summary><paramref name="likeC"/> adds C's comments, backslash escapes and DOT's operators to what GML has.</summary>
    public Lexer(Input input, bool likeC)
    {
        (this.input, this.likeC) = (input, likeC);
        input.Rewind();
        Advance();
    }

    public TokenKind Kind { get; private set; }

    public string Value { get; private set; } = "";

    public long Line { get; private set; }

    /// <summary>The value with its doubled backslashes still doubled.</summary>
    public string Spelling => doubled.Aggregate(Value, (text, at) => text.Insert(at, "\\"));

    /// <summary>Whether the token is this symbol or keyword.</summary>
    public bool At(string text) => Kind != TokenKind.Quoted && Value.Is(text);

    public bool Accept(string text)
    {
        if (!At(text))
            return false;
        Advance();
        return true;
    }

    public void Expect(string text)
    {
        if (!Accept(text))
            throw Expected($"'{text}'");
    }

    /// <summary>Takes a word or a quoted string.</summary>
    public string Take(string what)
    {
        string value = Kind is TokenKind.Word or TokenKind.Quoted ? Value : throw Expected(what);
        Advance();
        return value;
    }

    public GraphFormatException Expected(string what) =>
        input.Error($"expected {what}, but {(Kind == TokenKind.End ? "the file ends: it is cut off" : $"found {Text.Cite(Value)}")}", Line);

    public int Deeper(int depth) =>
        depth < Limits.Nesting
            ? depth + 1
            : throw input.Error($"brackets are nested more than {Limits.Nesting} deep, which is the limit", Line);

    private void Advance()
    {
        SkipBlanks();
        Line = input.Line;
        doubled.Clear();
        if (line is null)
            (Kind, Value) = (TokenKind.End, "");
        else if (line[at] == '"' || (likeC && line[at] == '<'))
            (Kind, Value) = (TokenKind.Quoted, ReadString());
        else
            (Kind, Value) = SymbolLength() is int length and > 0
                ? (TokenKind.Symbol, line[at..(at += length)])
                : (TokenKind.Word, ReadWord());
    }

    private bool Sees(string text) => line.AsSpan(at).StartsWith(text, StringComparison.Ordinal);

    private int SymbolLength() =>
        likeC && (Sees("--") || Sees("->")) ? 2
        : (likeC ? Symbols + "+" : "[]").Contains(line![at]) ? 1
        : 0;

    private string ReadWord()
    {
        int first = at++;
        while (
            at < line!.Length
            && !char.IsWhiteSpace(line[at])
            && line[at] != '"'
            && SymbolLength() == 0
            && !(likeC && (Sees("//") || Sees("/*")))
        )
            at++;
        return line[first..at];
    }

    private void SkipBlanks()
    {
        for (bool inComment = false; line is not null;)
        {
            if (at >= line.Length || (!inComment && (line[at] == '#' || (likeC && Sees("//")))))
                (line, at) = (input.NextText(), 0);
            else if (likeC && Sees(inComment ? "*/" : "/*"))
                (inComment, at) = (!inComment, at + 2);
            else if (inComment || char.IsWhiteSpace(line[at]))
                at++;
            else
                return;
        }
    }

    /// <summary>A string in double quotes, or DOT's in nested angle brackets.</summary>
    private string ReadString()
    {
        var text = new StringBuilder();
        bool angled = line![at++] == '<';
        for (int depth = 1; ;)
        {
            if (at >= line.Length)
            {
                if (at == line.Length)
                    text.Append('\n');
                if (text.Length > Limits.LineBytes)
                    throw input.Error("the string that starts here is too long", Line);
                (line, at) = (
                    input.NextText() ?? throw input.Error("the string that starts here never ends: the file is cut off", Line),
                    0
                );
                continue;
            }
            char c = line[at++];
            depth +=
                angled
                    ? (
                        c == '<' ? 1
                        : c == '>' ? -1
                        : 0
                    )
                : c == '"' ? -1
                : 0;
            if (depth == 0)
                return text.ToString();
            if (!likeC || angled || c != '\\')
                text.Append(c);
            else if (at == line.Length)
                at++;
            else if (line[at] == '\\')
                doubled.Push(text.Append(line[at++]).Length);
            else
                text.Append(line[at] == '"' ? line[at++] : c);
        }
    }
}
